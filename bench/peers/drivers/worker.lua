-- The worker for C Lua, which answers as the Go package worker does: lua worker.lua PROGRAM ORDERS.
local turn = assert(loadfile(arg[1]))
local count = tonumber(arg[2])

-- A rule is called from Lua, so it pays nothing for crossing from a host, as the others do.
if count > 0 then
  local rule = turn()
  local orders = {
    {"DE", false, 120, 5},
    {"FR", true, 300, 12},
    {"US", false, 999, 1},
    {"FR", true, 250, 2},
  }
  turn = function()
    local accepted = 0
    for i = 0, count - 1 do
      local order = orders[i % #orders + 1]
      if rule(order[1], order[2], order[3], order[4]) then accepted = accepted + 1 end
    end
    return accepted
  end
end

for _ in io.lines() do
  collectgarbage()
  local start = os.clock()
  local answer = turn()
  local spent = os.clock() - start
  io.write(string.format("%.0f %d\n", spent * 1e9, answer))
  io.flush()
end
