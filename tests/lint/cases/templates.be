import string

def fill(topic)
    var mask = 'tele/{topic}/STATE'
    print('filling {topic}')            # finds: missing-f-prefix
    return string.replace(mask, '{topic}', topic)
end
