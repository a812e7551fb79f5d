-- A control loop written as small scripts are: top-level code. Lua's habit is file-wide locals.
local WINDOW = 16
local GAIN = 0.75
local schedule = {16, 16, 16, 16, 16, 17, 20, 21, 21, 18, 18, 18,
                  18, 18, 18, 18, 19, 21, 21, 21, 21, 20, 18, 16}
local history = {}
for i = 1, WINDOW do history[i] = 15.0 end
local minutes_in = {idle = 0, heating = 0, resting = 0}

local room = 15.0
local window_sum = 15.0 * WINDOW
local integral = 0.0
local energy = 0.0
local worst = 0.0
local state = "idle"
local since = 0
local switches = 0
local noise = 1
local hour = 0

local function clamp(value, low, high)
    return value < low and low or value > high and high or value
end

local function enter(next_state, minute)
    state = next_state
    since = minute
    switches = switches + 1
end

local minute = 0
while minute < 1600000 do
    if minute % 60 == 0 then hour = (hour + 1) % 24 end
    noise = noise * 48271 % 2147483647
    local measured = room + (noise % 65 - 32) / 128.0
    local slot = minute % WINDOW + 1
    window_sum = window_sum + (measured - history[slot])
    history[slot] = measured
    local gap = schedule[hour + 1] - window_sum / WINDOW
    integral = clamp(integral + gap / 64, -1.0, 1.0)
    local demand = GAIN * gap + integral

    if state == "idle" then
        if demand > 0.5 then enter("heating", minute) end
    elseif state == "heating" then
        room = room + 0.125
        energy = energy + 0.03125
        if demand < 0 or minute - since >= 45 then enter("resting", minute) end
    elseif minute - since >= 5 then
        enter("idle", minute)
    end
    room = room - (room - 5) / 256
    minutes_in[state] = minutes_in[state] + 1
    worst = math.max(worst, math.abs(gap))
    minute = minute + 1
end

print(string.format("%d switches, %.2f kWh, worst gap %.3f", switches, energy, worst))
print(string.format("%d %d %d", minutes_in.idle, minutes_in.heating, minutes_in.resting))
