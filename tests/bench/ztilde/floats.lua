local inside = 0
for row = 0, 399 do
  for column = 0, 399 do
    local cx, cy = column / 200.0 - 1.5, row / 200.0 - 1.0
    local x, y, round = 0.0, 0.0, 0
    while round ~= 100 and x * x + y * y <= 4.0 do
      x, y = x * x - y * y + cx, 2.0 * x * y + cy
      round = round + 1
    end
    if round == 100 then inside = inside + 1 end
  end
end
print(inside)
