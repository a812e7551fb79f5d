# A serial protocol on bytes: frames are built, escaped, sent, unescaped, checked and decoded.
var FLAG = 0x7E, ESCAPE = 0x7D

def checksum(data, length)
    var low = 0, high = 0
    for i : 0 .. length - 1
        low = (low + data[i]) % 255
        high = (high + low) % 255
    end
    return high << 8 | low
end

def build_frame(address, sequence, registers)
    var frame = bytes()
    frame.add(address)
    frame.add(sequence, -2)
    frame.add(size(registers))
    for value : registers frame.add(value, -2) end
    frame.add(checksum(frame, size(frame)), -2)
    return frame
end

def send(wire, frame)
    for i : 0 .. size(frame) - 1
        var byte = frame[i]
        if byte == FLAG || byte == ESCAPE
            wire.add(ESCAPE)
            byte -= 0x20
        end
        wire.add(byte)
    end
    wire.add(FLAG)
end

class Receiver
    var frame, escaped, good, bad, total, last
    def init()
        self.frame = bytes()
        self.escaped = false
        self.good = 0
        self.bad = 0
        self.total = 0
    end
    def feed(wire)
        for i : 0 .. size(wire) - 1
            var byte = wire[i]
            if byte == FLAG
                self.deliver(self.frame)
                self.frame = bytes()
            elif byte == ESCAPE
                self.escaped = true
            else
                self.frame.add(self.escaped ? byte + 0x20 : byte)
                self.escaped = false
            end
        end
    end
    def deliver(frame)
        var length = size(frame) - 2
        if frame.get(length, -2) != checksum(frame, length)
            self.bad += 1
            return
        end
        self.good += 1
        var payload = frame[4 .. length - 1]
        for i : 0 .. frame[3] - 1
            self.total += payload.geti(2 * i, -2)
        end
        self.last = frame[0 .. 3].tohex()
    end
end

def main()
    var seed = 9
    var receiver = Receiver()
    for burst : 1 .. 350
        var wire = bytes()
        for sequence : 1 .. 100
            var registers = []
            for i : 1 .. 4 + sequence % 20
                seed = seed * 48271 % 2147483647
                registers.push(seed & 0xFFFF)
            end
            var frame = build_frame(burst % 200, sequence, registers)
            if seed % 16 == 0 frame[5] = (frame[5] + 1) & 0xFF end
            send(wire, frame)
        end
        receiver.feed(wire)
    end
    print(receiver.good, receiver.bad, receiver.total, receiver.last)
end

main()
