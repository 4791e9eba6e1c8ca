export const READER = `-- Reads one packet. Positions and widths are in bits, and each method reads no further than its "stop".
local Reader = {}
Reader.__index = Reader

-- Thrown where the place of the next field is unknown.
local LOST = {}

function Reader:range(start, stop)
  local first = math.floor(start / 8)
  return self.tvb(first, math.ceil(stop / 8) - first)
end

function Reader:note(item, kind, message)
  if kind ~= "kept" then self.faults = self.faults + 1 end
  item:add_proto_expert_info(self.experts[kind], message)
end

function Reader:give_up(tree, message)
  self:note(tree, "malformed", message)
  error(LOST, 0)
end

-- Goes on at "stop" if the place is lost before it, so that a bad CRC behind it is still found.
function Reader:recovering(stop, read)
  local start, order = self.position, self.order
  local is_whole, thrown = pcall(read)
  if is_whole then return end
  if thrown ~= LOST or stop < start then error(thrown, 0) end
  self.position, self.order = stop, order
end

-- The same count, if there is room for that many times the width.
function Reader:fitting(tree, f, stop, count, width)
  local left = math.max(0, stop - self.position)
  if count < 0 or count % 1 ~= 0 then self:give_up(tree, ("%s cannot have a length of %g"):format(f.name, count)) end
  if count * width > left then
    self:give_up(tree, ("%s needs %s, but there is room for %s"):format(f.name, size_text(count * width), size_text(left)))
  end
  return count
end

function Reader:take(tree, f, stop, width)
  local start = self.position
  self.position = start + self:fitting(tree, f, stop, width, 1)
  return self.digits:sub(start + 1, self.position), start
end

function Reader:peek(offset, width, stop, order, swapped)
  local start = self.position + offset
  if start + width > stop then return nil end
  local digits = turned(self.digits:sub(start + 1, start + width), order)
  return number_of(swapped and swapped_octets(digits) or digits)
end

-- Adds the bits from "start" on. Those that share octets get the usual picture, such as "..01 ....".
function Reader:add(tree, f, start, value)
  local stop = self.position
  local item = tree:add(f.field, self:range(start, stop), value)
  if (start % 8 ~= 0 or stop % 8 ~= 0) and stop - start <= 32 then
    local picture = ("."):rep(start % 8) .. self.digits:sub(start + 1, stop) .. ("."):rep(-stop % 8)
    item:prepend_text(turned(picture, self.packet_order):gsub("....", "%0 ") .. "= ")
  end
  return item
end

-- A code as the field's type takes it.
local function shown_code(f, digits)
  if f.type == "uint32" then return number_of(digits) end
  if f.type == "uint64" then return UInt64.fromhex(hex_of(digits)) end
  if f.type == "int64" then return Int64.fromhex(hex_of(digits:sub(1, 1):rep(64 - #digits) .. digits)) end
  return "0x" .. hex_of(digits)
end

-- The value, what is shown of it, and the key by which it is compared with bounds and labels.
local function interpreted(f, digits)
  if f.type == "bool" then return digits == "1", digits == "1" end
  local steps = number_of(digits)
  if f.signed and digits:sub(1, 1) == "1" then steps = -1 - number_of(inverted(digits)) end
  local value = steps * (f.scale or 1) + (f.offset or 0)
  if f.wide then
    local rank = f.signed and inverted(digits:sub(1, 1)) .. digits:sub(2) or digits
    return { number = value, digits = digits }, shown_code(f, digits), rank
  end
  if f.decimals then value = tonumber(("%." .. f.decimals .. "f"):format(value)) + 0.0 end
  return value, f.type == "uint64" and UInt64.new(value) or f.type == "int64" and Int64.new(value) or value, steps
end

local function is_legal(f, rank)
  if f.names then return f.names[rank] ~= nil end
  for _, range in ipairs(f.legal or {}) do
    if range[1] <= rank and rank <= range[2] then return true end
  end
  return f.legal == nil
end

function Reader:scalar(tree, f, stop, is_arbitrary)
  local sent, start = self:take(tree, f, stop, f.width)
  local digits = turned(f.swapped and swapped_octets(sent) or sent, self.order)
  local value, shown, rank = interpreted(f, digits)
  local item = self:add(tree, f, start, shown)
  local label = at(f.labels or f.type ~= "uint32" and f.names or {}, rank or 0)
  if label then item:append_text(" (" .. label .. ")") elseif f.unit then item:append_text(" " .. f.unit) end
  if not is_arbitrary and not is_legal(f, rank) then
    local code = f.wide and "0x" .. hex_of(digits) or ("%.0f"):format(rank)
    self:note(item, f.kept and "kept" or "reserved", f.name .. " has the reserved value " .. code)
  end
  return value
end

function Reader:varint(tree, f, stop)
  local function octet() return turned((self:take(tree, f, stop, 8)), self.order) end
  local start, last = self.position, octet()
  local digits = last:sub(f.form == "quic" and 3 or 2)
  if f.form == "quic" then
    for _ = 2, 2 ^ number_of(last:sub(1, 2)) do digits = digits .. octet() end
  else
    while last:sub(1, 1) == "1" and #digits < 70 do
      last = octet()
      digits = last:sub(2) .. digits
    end
    if last:sub(1, 1) == "1" or digits:sub(1, -65):find("1") then self:give_up(tree, f.name .. " holds more than 64 bits") end
  end
  digits = (("0"):rep(64) .. digits):sub(-64)
  self:add(tree, f, start, shown_code(f, digits))
  return { number = number_of(digits), digits = digits }
end

function Reader:compare_bounds(item, f, count, things)
  if count < (f.min or 0) or count > (f.max or count) then
    local bounds = (f.min or 0) .. (f.max and " to " .. f.max or " or more")
    self:note(item, "malformed", ("%s must have %s %s, not %.0f"):format(f.name, bounds, things, count))
  end
end

-- Without a count it takes all the room. Octets that the packet does not hold as such get a buffer of their own.
function Reader:octets(tree, f, stop, count)
  count = self:fitting(tree, f, stop, count or math.floor(math.max(0, stop - self.position) / 8), 8)
  local sent, start = self:take(tree, f, stop, 8 * count)
  local range = self:range(start, count == 0 and start - start % 8 or self.position)
  if count > 0 and (start % 8 ~= 0 or self.order ~= self.packet_order) then
    range = ByteArray.new(hex_of(self.order == "lsb-first" and mirrored_octets(sent) or sent)):tvb(f.name)()
  end
  local item = f.type == "string" and count > 0 and tree:add_packet_field(f.field, range, ENC_UTF_8) or tree:add(f.field, range)
  self:compare_bounds(item, f, count, "octets")
  return count == 0 and "" or range:raw()
end

function Reader:padding(tree, f, stop, layout_start)
  local sent, start = self:take(tree, f, stop, (layout_start - self.position) % f.boundary)
  if sent == "" then return end
  local item = self:add(tree, f, start, sent)
  if sent ~= f.fill:rep(#sent) then self:note(item, f.kept and "kept" or "reserved", f.name .. " is not all " .. f.fill .. "s") end
end

-- Adds a subtree that ends where "read" does.
function Reader:subtree(tree, f, read)
  local start = self.position
  local item = tree:add(f.field, self:range(start, #self.digits))
  local value = read(item)
  item:set_len(math.ceil(self.position / 8) - math.floor(start / 8))
  return value, item
end

function Reader:entries(tree, f, read)
  local entries = {}
  local _, item = self:subtree(tree, f, function(list) read(list, entries) end)
  item:append_text((" (%d)"):format(#entries))
  self:compare_bounds(item, f, #entries, "entries")
  return entries
end

function Reader:nested(tree, f, stop, layout, variant, context)
  local start, order = self.position, self.order
  self.order = layout.order
  local value, item = self:subtree(tree, f, function(item) return layout.variants[variant](self, item, stop, context) end)
  self.order = order
  item:add(layout.proto, self:range(start, self.position)):set_hidden()
  return value
end`;
