# Renders invoices as text and HTML: f-strings, `tostring`, a string grown in a field, exceptions.
import string

class Money
    var cents
    def init(cents) self.cents = cents end
    def +(other) return Money(self.cents + other.cents) end
    def tostring() return f"{self.cents / 100}.{self.cents % 100:02d} EUR" end
end

class Page
    var text
    def init() self.text = "" end
    def line(text) self.text += text + "\n" end
end

class TextPage : Page
    def heading(title)
        self.line(string.toupper(title))
        self.line("=" * size(title))
    end
    def row(name, count, price) self.line(f"{name:-20s} {count:4d} {price:14s}") end
end

class HtmlPage : Page
    static def escape(text)
        return string.replace(string.replace(text, "&", "&amp;"), "<", "&lt;")
    end
    def heading(title) self.line(f"<h1>{self.escape(title)}</h1>") end
    def row(name, count, price)
        self.line(f"<tr><td>{self.escape(name)}</td><td>{count}</td><td>{price}</td></tr>")
    end
end

var PRODUCTS = ["bolts & nuts", "washer", "hinge <50mm", "bracket", "wood glue", "sandpaper"]
var PRICES = {"bolts & nuts": 349, "washer": 5, "hinge <50mm": 1275, "bracket": 410,
              "wood glue": 699}

def price_of(product, count)
    if !PRICES.contains(product) raise "value_error", f"no price for {product}" end
    return Money(PRICES[product] * count)
end

def render(page, number, order)
    page.heading(f"Invoice {number:06d} for customer {number % 97}")
    var total = Money(0)
    for item : order
        try
            var price = price_of(item["product"], item["count"])
            page.row(item["product"], item["count"], price)
            total += price
        except "value_error" as error, message
            page.line("note: " .. message)
        end
    end
    page.row("total", size(order), total)
    return page.text
end

def main()
    var seed = 37, written = 0, last
    for number : 1 .. 10000
        var order = []
        for i : 1 .. 3 + number % 12
            seed = seed * 48271 % 2147483647
            order.push({"product": PRODUCTS[seed % 6], "count": 1 + seed % 41})
        end
        last = render(TextPage(), number, order)
        written += size(last) + size(render(HtmlPage(), number, order))
    end
    print(last .. written)
end

main()
