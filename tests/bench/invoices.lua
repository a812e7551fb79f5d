-- Renders invoices as text and HTML: formatting, `__tostring`, text grown in a field, errors.
local format = string.format

local Money = {}
local function money(cents) return setmetatable({cents = cents}, Money) end
function Money.__add(a, b) return money(a.cents + b.cents) end
function Money:__tostring()
    return format("%d.%02d EUR", math.floor(self.cents / 100), self.cents % 100)
end

local function class(parent)
    local cls = setmetatable({}, parent)
    cls.__index = cls
    function cls.new() return setmetatable({lines = {}}, cls) end
    return cls
end

local Page = class()
function Page:line(text) self.lines[#self.lines + 1] = text end
function Page:text() return table.concat(self.lines, "\n") .. "\n" end

local TextPage = class(Page)
function TextPage:heading(title)
    self:line(title:upper())
    self:line(("="):rep(#title))
end
function TextPage:row(name, count, price) self:line(format("%-20s %4d %14s", name, count, price)) end

local HtmlPage = class(Page)
local ENTITIES = {["&"] = "&amp;", ["<"] = "&lt;"}
function HtmlPage.escape(text) return (text:gsub("[&<]", ENTITIES)) end
function HtmlPage:heading(title) self:line("<h1>" .. self.escape(title) .. "</h1>") end
function HtmlPage:row(name, count, price)
    self:line(format("<tr><td>%s</td><td>%d</td><td>%s</td></tr>", self.escape(name), count, price))
end

local PRODUCTS = {"bolts & nuts", "washer", "hinge <50mm", "bracket", "wood glue", "sandpaper"}
local PRICES = {["bolts & nuts"] = 349, washer = 5, ["hinge <50mm"] = 1275, bracket = 410,
                ["wood glue"] = 699}

local function price_of(product, count)
    if not PRICES[product] then error("no price for " .. product, 0) end
    return money(PRICES[product] * count)
end

local function render(page, number, order)
    page:heading(format("Invoice %06d for customer %d", number, number % 97))
    local total = money(0)
    for _, item in ipairs(order) do
        local ok, result = pcall(price_of, item.product, item.count)
        if ok then
            page:row(item.product, item.count, result)
            total = total + result
        else
            page:line("note: " .. result)
        end
    end
    page:row("total", #order, total)
    return page:text()
end

local function main()
    local seed, written, last = 37, 0, nil
    for number = 1, 10000 do
        local order = {}
        for i = 1, 3 + number % 12 do
            seed = seed * 48271 % 2147483647
            order[i] = {product = PRODUCTS[seed % 6 + 1], count = 1 + seed % 41}
        end
        last = render(TextPage.new(), number, order)
        written = written + #last + #render(HtmlPage.new(), number, order)
    end
    print(last .. written)
end

main()
