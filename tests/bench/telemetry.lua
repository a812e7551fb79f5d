-- A hub that receives JSON from sensors, updates its records and answers in JSON.
-- Lua has no JSON library, so this program carries a small one; Berry's is written in C.
local json = {}

local function encode(value, out)
    local kind = type(value)
    if kind == "string" then
        out[#out + 1] = '"' .. value:gsub('["\\]', "\\%0") .. '"'
    elseif kind ~= "table" then
        out[#out + 1] = tostring(value)
    elseif value[1] ~= nil then
        for i, item in ipairs(value) do
            out[#out + 1] = i == 1 and "[" or ","
            encode(item, out)
        end
        out[#out + 1] = "]"
    else
        local opener = '{"'
        for key, item in pairs(value) do
            out[#out + 1] = opener .. key .. '":'
            encode(item, out)
            opener = ',"'
        end
        out[#out + 1] = "}"
    end
    return out
end

function json.dump(value) return table.concat(encode(value, {})) end

local QUOTE, COMMA, BRACKET, BRACE, T, F = string.byte('",[{tf', 1, -1)

local function decode_string(text, at)
    local stop = text:find('["\\]', at + 1)
    if text:byte(stop) == QUOTE then return text:sub(at + 1, stop - 1), stop + 1 end
    while text:byte(stop) ~= QUOTE do stop = text:find('["\\]', stop + 2) end
    return text:sub(at + 1, stop - 1):gsub("\\(.)", "%1"), stop + 1
end

local function decode(text, at)
    local first = text:byte(at)
    if first == QUOTE then return decode_string(text, at) end
    if first == T then return true, at + 4 end
    if first == F then return false, at + 5 end
    if first ~= BRACKET and first ~= BRACE then
        local digits = text:match("^[-+.%deE]+", at)
        return tonumber(digits), at + #digits
    end
    local result = {}
    repeat
        local key = #result + 1
        if first == BRACE then key, at = decode_string(text, at + 1) end
        result[key], at = decode(text, at + 1)
    until text:byte(at) ~= COMMA
    return result, at + 1
end

function json.load(text) return (decode(text, 1)) end

local seed = 5
local function random(n)
    seed = seed * 48271 % 2147483647
    return seed % n
end

local function make_message(sequence)
    local readings = {}
    for channel = 1, 1 + random(4) do
        readings[channel] = {channel = channel, value = random(400) + 0.25, valid = random(10) > 0}
    end
    return json.dump({
        device = "sensor-" .. random(50),
        sequence = sequence,
        wifi = {name = 'attic "east"', signal = -30 - random(60)},
        tags = {"indoor", "floor" .. random(3)},
        readings = readings,
    })
end

local Hub = {}
Hub.__index = Hub
function Hub.new() return setmetatable({devices = {}, weak = 0}, Hub) end
function Hub:record_for(name)
    local record = self.devices[name]
    if not record then
        record = {count = 0, sum = 0.0}
        self.devices[name] = record
    end
    return record
end
function Hub:receive(text)
    local message = json.load(text)
    local record = self:record_for(message.device)
    local refused = 0
    for _, reading in ipairs(message.readings) do
        if reading.valid then
            record.count = record.count + 1
            record.sum = record.sum + reading.value
        else
            refused = refused + 1
        end
    end
    if message.wifi.signal < -80 then self.weak = self.weak + 1 end
    return json.dump({ack = message.sequence, refused = refused, tags = message.tags})
end

local function main()
    local hub = Hub.new()
    local traffic, refused = 0, 0
    for sequence = 1, 12000 do
        local message = make_message(sequence)
        local answer = hub:receive(message)
        traffic = traffic + #message + #answer
        refused = refused + json.load(answer).refused
    end
    local record = hub.devices["sensor-7"]
    print(string.format("%d %d %d %d %.2f", traffic, refused, hub.weak, record.count, record.sum))
end

main()
