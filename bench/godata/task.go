package main

import (
	"fmt"
	"strings"
)

// A rule runs a compiled text on the inputs of its compiler. Every rule here is true of them.
type rule func() bool

// A compiler has an engine's environment, which is made once.
type compiler func(text string) rule

var engines = [...]string{"slift", "expr", "cel-go"}

// A setting makes the compiler of each engine, for the same data.
type setting func() [len(engines)]compiler

// texts says the same in each engine.
type texts [len(engines)]string

func same(text string) texts { return texts{text, text, text} }

var (
	threeFields = same(`order.customer.tier == "gold" && order.shipping.country == "DE" && order.totals.amount > 100`)
	call        = same(`discount(order.customer.tier, order.totals.amount) == 30`)
	arithmetic  = same(`(rush ? limit * 2 : limit) - order.totals.amount >= 50 && order.shipping.country in ["DE", "FR", "NL"]`)
	flat        = same(`!rush && amount > 100 && amount + 50 <= limit`)
	exists      = texts{
		`!order.items.exists(i, i.price > 1000)`,
		`!any(order.items, .price > 1000)`,
		`!order.items.exists(i, i.price > 1000)`,
	}
	sum = texts{
		`order.items.map(i, i.price * i.quantity).sum() == 840500`,
		`sum(order.items, .price * .quantity) == 840500`,
		`order.items.sum(i, i.price * i.quantity) == 840500`,
	}
)

func values(items int) setting {
	return func() [len(engines)]compiler {
		r := newRequest(items)
		return [...]compiler{sliftOver(sliftEnv[*Request](), r), exprOver(r), celOver(3, &r.Order, r)}
	}
}

func pointers(items int) setting {
	return func() [len(engines)]compiler {
		r := newRequest(items)
		linked := r.linked()
		return [...]compiler{sliftOver(sliftEnv[*LinkedRequest](), linked), exprOver(linked), celOver(3, linked.Order, r)}
	}
}

func decodedJSON() [len(engines)]compiler {
	r := newRequest(0)
	object := r.decoded()
	return [...]compiler{sliftOver(sliftSchemaEnv(3), object), exprOver(object), celOver(3, object["order"], r)}
}

// wide has so many inputs. env.New wants a type that is known to Go's compiler, so slift has a schema.
func wide(inputs int) setting {
	return func() [len(engines)]compiler {
		r := newRequest(0)
		return [...]compiler{sliftOver(sliftSchemaEnv(inputs), r.decoded()), exprWide(inputs, r), celOver(inputs, &r.Order, r)}
	}
}

func getters(inputs int) setting {
	return func() [len(engines)]compiler {
		r := newRequest(0)
		return [...]compiler{sliftGetters(inputs, r), exprFlat(inputs, r), celOver(inputs, &r.Order, r)}
	}
}

// A task is a row of the table.
type task struct {
	name    string
	setting setting
	texts   texts
	// compiles says that the time is that of compiling the rule, and not of running it.
	compiles bool
}

var tasks = []task{
	{"three fields", values(0), threeFields, false},
	{"three fields, beside 1,000 items", values(1000), threeFields, false},
	{"three fields by pointers", pointers(0), threeFields, false},
	{"three fields by pointers, beside 1,000 items", pointers(1000), threeFields, false},
	{"three fields of decoded JSON", decodedJSON, threeFields, false},
	{"exists over 1,000 structs", values(1000), exists, false},
	{"sum over 1,000 structs", values(1000), sum, false},
	{"call of a Go function", values(0), call, false},
	{"compile three fields", values(0), threeFields, true},
	{"compile three fields, 1,000 inputs", wide(1000), threeFields, true},
	{"compile arithmetic", values(0), arithmetic, true},
	{"compile exists", values(1000), exists, true},
	{"compile with 3 getters", getters(3), flat, true},
	{"compile with 1,000 getters", getters(1000), flat, true},
}

// operations returns what is timed in each engine, or an error if one gives a wrong answer.
func (t task) operations() ([len(engines)]func(), error) {
	var operations [len(engines)]func()
	for i, compile := range t.setting() {
		text := t.texts[i]
		run := compile(text)
		if !run() {
			return operations, fmt.Errorf("%s: %s is false in %s", t.name, text, engines[i])
		}
		operations[i] = func() { run() }
		if t.compiles {
			operations[i] = func() { compile(text) }
		}
	}
	return operations, nil
}

// variant returns a rule on three fields that differs from those of other numbers.
func variant(number int) string {
	return strings.Replace(threeFields[0], "100", fmt.Sprint(number), 1)
}
