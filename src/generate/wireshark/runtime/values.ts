/** Lua 5.2 has no bit operators and no integers, and later ones have no `bit32`, so bits are strings of digits. */
export const VALUES = `-- Bits are strings of 0 and 1, which Lua 5.2, 5.3 and 5.4 treat alike. A field that is absent is nil.
-- One that is too wide for a number is a table with the nearest number, and its digits from the highest down.

local DIGITS = { ["msb-first"] = {}, ["lsb-first"] = {} }
for octet = 0, 255 do
  local digits = ""
  for place = 7, 0, -1 do digits = digits .. (math.floor(octet / 2 ^ place) % 2 == 1 and "1" or "0") end
  DIGITS["msb-first"][string.char(octet)] = digits
  DIGITS["lsb-first"][string.char(octet)] = digits:reverse()
end

local function digits_of(octets, order) return (octets:gsub(".", DIGITS[order])) end

-- From the order of transmission to the highest digit first, or back.
local function turned(digits, order) return order == "lsb-first" and digits:reverse() or digits end

local function mirrored_octets(digits) return (digits:gsub("........", string.reverse)) end

local function swapped_octets(digits) return mirrored_octets(digits:reverse()) end

local function number_of(digits)
  if #digits <= 53 then return tonumber("0" .. digits, 2) + 0.0 end
  return number_of(digits:sub(1, -33)) * 2 ^ 32 + number_of(digits:sub(-32))
end

local function hex_of(digits)
  return ((("0"):rep(-#digits % 4) .. digits):gsub("....", function(four) return ("%x"):format(tonumber(four, 2)) end))
end

local function inverted(digits) return (digits:gsub(".", { ["0"] = "1", ["1"] = "0" })) end

local function size_text(width)
  local count, unit = width, "bit"
  if width % 8 == 0 then count, unit = width / 8, "octet" end
  return ("%.0f %s%s"):format(count, unit, count == 1 and "" or "s")
end

local function at(value, key, ...)
  if value == nil or key == nil then return value end
  return at(value[key], ...)
end

local function among(value, first, ...) return first ~= nil and (value == first or among(value, ...)) end

local function amount(value) return type(value) == "table" and value.number or value or 0 end

local function within(value, least, most) return value ~= nil and least <= amount(value) and amount(value) <= most end

local function has_bit(value, place)
  if type(value) == "table" then return value.digits:sub(-place - 1, -place - 1) == "1" end
  return math.floor(amount(value) / 2 ^ place) % 2 == 1
end

local function bits_set(value)
  local count = 0
  for place = 0, type(value) == "table" and #value.digits - 1 or 52 do
    if has_bit(value, place) then count = count + 1 end
  end
  return count
end`;
