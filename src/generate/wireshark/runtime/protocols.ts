export const PROTOCOLS = `-- Protocols, their fields and their expert notes.

local layouts = {}

local EXPERTS = {
  { "bad_crc", "Bad CRC or checksum", expert.group.CHECKSUM, expert.severity.ERROR },
  { "malformed", "Malformed", expert.group.MALFORMED, expert.severity.ERROR },
  { "reserved", "Reserved value", expert.group.PROTOCOL, expert.severity.WARN },
  { "broken_rule", "Broken rule", expert.group.PROTOCOL, expert.severity.WARN },
  { "kept", "Reserved value that a receiver accepts", expert.group.PROTOCOL, expert.severity.NOTE },
  { "no_context", "Dissected without its context", expert.group.ASSUMPTION, expert.severity.NOTE },
}

local FIELD_TYPES = { bool = "BOOLEAN", ipv4 = "IPv4", ipv6 = "IPv6" }

local function protocol(name, title, order)
  layouts[name] = { proto = Proto(name, title .. " (" .. name .. ")"), name = name, order = order, fields = {}, variants = {} }
  return layouts[name]
end

local function field(layout, filter, name, kind, f)
  local is_integer = kind:find("int") ~= nil
  local display = is_integer and (f.hex and base.HEX or base.DEC) or nil
  local names = kind == "uint32" and f.names or nil
  f.field = ProtoField.new(name, layout.name .. "." .. filter, ftypes[FIELD_TYPES[kind] or kind:upper()], names, display, nil, f.about)
  f.name, f.type = name, kind
  table.insert(layout.fields, f.field)
  return f
end

local function register(layout) layout.proto.fields = layout.fields end

local function chosen_variant(layout, parameters)
  for index, variant in ipairs(layout.variants) do
    local fits = true
    for _, parameter in ipairs(parameters) do
      fits = fits and layout.proto.prefs[parameter.key] == parameter.by_variant[index]
    end
    if fits then return variant end
  end
end

-- Gives a layout a dissector of its own. Its parameters become preferences.
local function export(layout, parameters, context_keys)
  local proto, experts, listed = layout.proto, {}, {}
  for index, one in ipairs(EXPERTS) do
    listed[index] = ProtoExpert.new(layout.name .. ".expert." .. one[1], one[2], one[3], one[4])
    experts[one[1]] = listed[index]
  end
  proto.experts = listed
  for _, parameter in ipairs(parameters) do
    local choices = {}
    for index, value in ipairs(parameter.values) do choices[index] = { index, value, index } end
    proto.prefs[parameter.key] = Pref.enum(parameter.key, 1, "A parameter of the format", choices, false)
  end

  function proto.dissector(tvb, pinfo, root)
    pinfo.cols.protocol = layout.name
    local digits = digits_of(tvb:len() == 0 and "" or tvb:raw(), layout.order)
    local bits = setmetatable({ tvb = tvb, digits = digits, position = 0, faults = 0, experts = experts }, Reader)
    bits.order, bits.packet_order = layout.order, layout.order
    local tree = root:add(proto, tvb(0, tvb:len()))
    if context_keys then tree:add_proto_expert_info(experts.no_context, "Taken to be absent: " .. context_keys) end
    bits:recovering(#digits, function()
      chosen_variant(layout, parameters)(bits, tree, #digits, {})
      local rest = digits:sub(bits.position + 1)
      if #rest >= 8 or rest:find("1") then bits:note(tree, "malformed", "The packet has " .. size_text(#rest) .. " beyond the fields") end
    end)
    return tvb:len()
  end
  DissectorTable.get("udp.port"):add_for_decode_as(proto)
end`;
