# Whatever RFC 8259 does not allow loads as nil, and so does every proper prefix of a document.
import json
var wrong = [
    '', ' ', '[1,]', '[,1]', '[1 2]', '{"a":1,}', '{"a"}', '{"a" 1}', '{a:1}', '{1:1}', "'a'",
    '01', '+1', '.5', '1.', '1e', '-', 'NaN', 'nul', 'truex', '"\t"', '"\\x41"', '"\\u12"', '"a',
    '[1]]', '[1}', '{"a":1]', '[1] x', '/**/1', '["\\"]',
]
for text : wrong assert(json.load(text) == nil, text) end

var document = '{"a": [1, -2.5e+3, true, null, "x\\n\\u00e9\\b\\f\\/"], "b": {"c": []}}'
for length : 1 .. size(document) - 1 assert(json.load(document[0 .. length - 1]) == nil) end
print(json.load(document)['a'])  # expect: [1, -2500, true, nil, 'x\né\x08\x0c/']
