export const CHECKS = `-- Lengths, CRCs and checksums.

-- The same end of a region, if the room around it reaches that far.
function Reader:region(tree, name, announced, stop)
  if announced > stop then
    self:give_up(tree, ("%s announces %s more than there is room for"):format(name, size_text(announced - stop)))
  end
  if announced < self.position then self:give_up(tree, name .. " announces less than has been read") end
  return announced
end

function Reader:compare_length(tree, name, announced, reached)
  if announced == reached then return end
  local excess = size_text(math.abs(announced - reached)) .. (announced > reached and " more" or " less")
  self:note(tree, "malformed", ("%s announces %s than the fields take"):format(name, excess))
end

function Reader:reach(tree, name, stop)
  self:compare_length(tree, name, stop, self.position)
  self.position = stop
end

-- A CRC or a checksum as a number, from its bits as sent.
function Reader:check_digits(f, sent)
  if not f.poly then return self.order == "lsb-first" and mirrored_octets(sent) or sent end
  return f.reflected and turned(sent, self.order) or sent
end

-- It is compared once the whole layout is read.
function Reader:check(tree, f, stop)
  local sent, start = self:take(tree, f, stop, f.width)
  return { f = f, sent = sent, start = start, item = self:add(tree, f, start, shown_code(f, self:check_digits(f, sent))) }
end

function Reader:compare_check(check, expected)
  if check.sent == expected then return check.item:append_text(" [correct]") end
  local wanted = "0x" .. hex_of(self:check_digits(check.f, expected))
  check.item:append_text(" [incorrect, should be " .. wanted .. "]")
  self:note(check.item, "bad_crc", ("Bad %s: the bits that it covers give %s"):format(check.f.name, wanted))
end

-- Long division. It gives the register, highest coefficient first.
local function crc_remainder(digits, f)
  local width, taps, terms, register = #f.poly, {}, {}, {}
  for place in f.poly:gmatch("()1") do taps[#taps + 1] = place end
  for index = 1, #digits + width do terms[index] = (digits:byte(index) == 49) ~= (f.init:byte(index) == 49) end
  for index = 1, #digits do
    if terms[index] then
      for tap = 1, #taps do terms[index + taps[tap]] = not terms[index + taps[tap]] end
    end
  end
  for place = 1, width do register[place] = terms[#digits + place] and "1" or "0" end
  return table.concat(register)
end

-- The further arguments are the start and the end of each run of bits that it covers.
function Reader:compare_crc(check, ...)
  local f, bounds, covered = check.f, { ... }, ""
  for index = 1, #bounds, 2 do covered = covered .. self.digits:sub(bounds[index] + 1, bounds[index + 1]) end
  if f.reflected and self.order == "msb-first" then covered = mirrored_octets(covered) end
  local register = crc_remainder(covered, f)
  local result = (f.reflected and register:reverse() or register):gsub("()(.)", function(place, digit)
    return digit == f.xor_out:sub(place, place) and "0" or "1"
  end)
  self:compare_check(check, (f.reflected and turned(result, self.order) or result):sub(1, f.width))
end

-- RFC 1071. The checksum itself counts as 0.
function Reader:compare_checksum(check, start, stop, pseudo_header)
  if not pseudo_header then return check.item:append_text(" [unverified, as the pseudo-header is unknown]") end
  local zeroed = self.digits:sub(1, check.start) .. ("0"):rep(16) .. self.digits:sub(check.start + 17)
  local sum = 0
  for _, digits in ipairs({ digits_of(pseudo_header, self.order), zeroed:sub(start + 1, stop) }) do
    for word in (digits .. ("0"):rep(-#digits % 16)):gmatch(("."):rep(16)) do sum = sum + number_of(self:check_digits(check.f, word)) end
  end
  local checksum = sum == 0 and 0xffff or 0xfffe - (sum - 1) % 0xffff
  self:compare_check(check, digits_of(string.char(math.floor(checksum / 256), checksum % 256), self.order))
end`;
