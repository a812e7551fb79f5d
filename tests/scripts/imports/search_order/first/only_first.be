import sibling
return sibling
