-- A serial protocol on bytes: frames are built, escaped, sent, unescaped, checked and decoded.
-- A buffer is a table of numbers. LuaJIT has neither bit operators nor string.pack.
local floor = math.floor
local FLAG, ESCAPE = 0x7E, 0x7D

local function checksum(data, length)
    local low, high = 0, 0
    for i = 1, length do
        low = (low + data[i]) % 255
        high = (high + low) % 255
    end
    return high * 256 + low
end

local function add_word(frame, value)
    local length = #frame
    frame[length + 1] = floor(value / 256)
    frame[length + 2] = value % 256
end

local function build_frame(address, sequence, registers)
    local frame = {address}
    add_word(frame, sequence)
    frame[#frame + 1] = #registers
    for _, value in ipairs(registers) do add_word(frame, value) end
    add_word(frame, checksum(frame, #frame))
    return frame
end

local function send(wire, frame)
    for i = 1, #frame do
        local byte = frame[i]
        if byte == FLAG or byte == ESCAPE then
            wire[#wire + 1] = ESCAPE
            byte = byte - 0x20
        end
        wire[#wire + 1] = byte
    end
    wire[#wire + 1] = FLAG
end

local Receiver = {}
Receiver.__index = Receiver
function Receiver.new()
    return setmetatable({frame = {}, escaped = false, good = 0, bad = 0, total = 0}, Receiver)
end
function Receiver:feed(wire)
    for i = 1, #wire do
        local byte = wire[i]
        if byte == FLAG then
            self:deliver(self.frame)
            self.frame = {}
        elseif byte == ESCAPE then
            self.escaped = true
        else
            local frame = self.frame
            frame[#frame + 1] = self.escaped and byte + 0x20 or byte
            self.escaped = false
        end
    end
end
function Receiver:deliver(frame)
    local length = #frame - 2
    if frame[length + 1] * 256 + frame[length + 2] ~= checksum(frame, length) then
        self.bad = self.bad + 1
        return
    end
    self.good = self.good + 1
    local payload = table.move(frame, 5, length, 1, {})
    for i = 1, frame[4] do
        local word = payload[2 * i - 1] * 256 + payload[2 * i]
        self.total = self.total + (word < 0x8000 and word or word - 0x10000)
    end
    self.last = string.format("%02X%02X%02X%02X", frame[1], frame[2], frame[3], frame[4])
end

local function main()
    local seed = 9
    local receiver = Receiver.new()
    for burst = 1, 350 do
        local wire = {}
        for sequence = 1, 100 do
            local registers = {}
            for i = 1, 4 + sequence % 20 do
                seed = seed * 48271 % 2147483647
                registers[i] = seed % 0x10000
            end
            local frame = build_frame(burst % 200, sequence, registers)
            if seed % 16 == 0 then frame[6] = (frame[6] + 1) % 256 end
            send(wire, frame)
        end
        receiver:feed(wire)
    end
    print(string.format("%d %d %d %s", receiver.good, receiver.bad, receiver.total, receiver.last))
end

main()
