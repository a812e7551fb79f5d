-- A spreadsheet: formulas are scanned a character at a time, parsed into trees and evaluated.
local MODULUS = 10007
local PRECEDENCE = {["<"] = 1, ["+"] = 2, ["-"] = 2, ["*"] = 3}
local SPACE, ZERO, NINE, A, Z = string.byte(" 09az", 1, -1)

local function is_digit(c) return c >= ZERO and c <= NINE end
local function is_letter(c) return c >= A and c <= Z end

local function scan(text)
    local tokens, i = {}, 1
    while i <= #text do
        local c, start = text:byte(i), i
        i = i + 1
        if c ~= SPACE then
            if is_digit(c) or is_letter(c) then
                while i <= #text and (is_digit(text:byte(i)) or is_letter(text:byte(i))) do
                    i = i + 1
                end
            end
            tokens[#tokens + 1] = text:sub(start, i - 1)
        end
    end
    tokens[#tokens + 1] = "end"
    return tokens
end

local function class()
    local cls = {}
    cls.__index = cls
    return cls
end

local Number = class()
function Number.new(value) return setmetatable({value = value}, Number) end
function Number:evaluate() return self.value end

local Reference = class()
function Reference.new(name) return setmetatable({name = name}, Reference) end
function Reference:evaluate(cells) return cells[self.name] or 0 end

local Binary = class()
function Binary.new(operator, left, right)
    return setmetatable({operator = operator, left = left, right = right}, Binary)
end
function Binary:evaluate(cells)
    local a, b = self.left:evaluate(cells), self.right:evaluate(cells)
    if self.operator == "+" then return (a + b) % MODULUS
    elseif self.operator == "-" then return (a + MODULUS - b) % MODULUS
    elseif self.operator == "*" then return a * b % MODULUS
    else return a < b and 1 or 0
    end
end

local Call = class()
Call.FUNCTIONS = {
    max = function(v) return v[1] > v[2] and v[1] or v[2] end,
    pick = function(v) return v[1] ~= 0 and v[2] or v[3] end,
}
function Call.new(name, arguments)
    return setmetatable({apply = Call.FUNCTIONS[name], arguments = arguments}, Call)
end
function Call:evaluate(cells)
    local values = {}
    for i, argument in ipairs(self.arguments) do values[i] = argument:evaluate(cells) end
    return self.apply(values)
end

local Parser = class()
function Parser.new(text) return setmetatable({tokens = scan(text), position = 1}, Parser) end
function Parser:peek() return self.tokens[self.position] end
function Parser:take()
    self.position = self.position + 1
    return self.tokens[self.position - 1]
end
function Parser:operand()
    local token = self:take()
    if is_digit(token:byte()) then return Number.new(tonumber(token)) end
    if token == "(" then
        local inner = self:expression(1)
        self:take()
        return inner
    end
    if self:peek() ~= "(" then return Reference.new(token) end
    local arguments = {}
    while self:take() ~= ")" do arguments[#arguments + 1] = self:expression(1) end
    return Call.new(token, arguments)
end
function Parser:expression(weakest)
    local left = self:operand()
    while (PRECEDENCE[self:peek()] or 0) >= weakest do
        local operator = self:take()
        left = Binary.new(operator, left, self:expression(PRECEDENCE[operator] + 1))
    end
    return left
end

local seed = 29
local function random(n)
    seed = seed * 48271 % 2147483647
    return seed % n
end

local function formula(depth)
    local kind = depth == 0 and random(2) or 2 + random(5)
    if kind == 0 then return tostring(random(1000)) end
    if kind == 1 then return "c" .. random(200) end
    local a, b = formula(depth - 1), formula(depth - 1)
    if kind == 2 then return a .. " + " .. b end
    if kind == 3 then return "(" .. a .. " - " .. b .. ")" end
    if kind == 4 then return a .. " * " .. b end
    if kind == 5 then return "max(" .. a .. ", " .. b .. ")" end
    return "pick(" .. a .. " < 5000, " .. b .. ", 7)"
end

local function main()
    local check = 0
    for sheet = 1, 12 do
        local names, trees, cells = {}, {}, {}
        for i = 1, 200 do
            names[i] = "c" .. (i - 1)
            trees[i] = Parser.new(formula(4)):expression(1)
        end
        for pass = 1, 15 do
            for i, tree in ipairs(trees) do cells[names[i]] = tree:evaluate(cells) end
        end
        for _, value in pairs(cells) do check = check + value end
    end
    print(string.format("%d", check))
end

main()
