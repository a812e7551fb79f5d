# A control loop written as small scripts are: top-level code, with all its state in globals.
import math

WINDOW = 16
GAIN = 0.75
schedule = [16, 16, 16, 16, 16, 17, 20, 21, 21, 18, 18, 18,
            18, 18, 18, 18, 19, 21, 21, 21, 21, 20, 18, 16]
history = []
history.resize(WINDOW)
for i : 0 .. WINDOW - 1 history[i] = 15.0 end
minutes_in = {"idle": 0, "heating": 0, "resting": 0}

room = 15.0
window_sum = 15.0 * WINDOW
integral = 0.0
energy = 0.0
worst = 0.0
state = "idle"
since = 0
switches = 0
noise = 1
hour = 0

def clamp(value, low, high)
    return value < low ? low : value > high ? high : value
end

def enter(next, minute)
    state = next
    since = minute
    switches += 1
end

minute = 0
while minute < 1600000
    if minute % 60 == 0 hour = (hour + 1) % 24 end
    noise = noise * 48271 % 2147483647
    measured = room + (noise % 65 - 32) / 128.0
    slot = minute % WINDOW
    window_sum += measured - history[slot]
    history[slot] = measured
    gap = schedule[hour] - window_sum / WINDOW
    integral = clamp(integral + gap / 64, -1.0, 1.0)
    demand = GAIN * gap + integral

    if state == "idle"
        if demand > 0.5 enter("heating", minute) end
    elif state == "heating"
        room += 0.125
        energy += 0.03125
        if demand < 0 || minute - since >= 45 enter("resting", minute) end
    elif minute - since >= 5
        enter("idle", minute)
    end
    room -= (room - 5) / 256
    minutes_in[state] += 1
    worst = math.max(worst, math.abs(gap))
    minute += 1
end

print(format("%d switches, %.2f kWh, worst gap %.3f", switches, energy, worst))
print(minutes_in["idle"], minutes_in["heating"], minutes_in["resting"])
