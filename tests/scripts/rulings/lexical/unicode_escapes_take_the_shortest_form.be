# differs: one byte too many at the two boundaries
for text : ["\u007f", "\u0080", "\u07ff", "\u0800"] print(bytes().fromstring(text).tohex()) end
# expect: 7F
# expect: C280
# expect: DFBF
# expect: E0A080
