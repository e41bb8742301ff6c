package worker

import "strconv"

// An Order holds the inputs of a rule.
type Order struct {
	Country string
	Member  bool
	Amount  int64
	Items   int64
}

// The script that drives C Lua has the same orders.
var orders = [...]Order{
	{"DE", false, 120, 5},
	{"FR", true, 300, 12},
	{"US", false, 999, 1},
	{"FR", true, 250, 2},
}

// A Rule accepts an order or refuses it.
type Rule func(*Order) (bool, error)

// Decide returns a turn that puts so many orders to the rule, and counts those that it accepts.
func (rule Rule) Decide(count int) Turn {
	return func() (string, error) {
		accepted := 0
		for i := range count {
			ok, err := rule(&orders[i%len(orders)])
			if err != nil {
				return "", err
			}
			if ok {
				accepted++
			}
		}
		return strconv.Itoa(accepted), nil
	}
}
