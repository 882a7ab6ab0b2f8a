-- With table.concat, since `text = text .. word` would take quadratic time.
local words, parts, count, at = {"alpha", "beta", "gamma", "delta", "pi"}, {}, 0, 1
for _ = 1, 2000000 do
  parts[count + 1] = words[at]
  parts[count + 2] = " "
  count = count + 2
  at = at + 1
  if at == 6 then at = 1 end
end
local text = table.concat(parts)
print(#text)
print(text:sub(-9))
