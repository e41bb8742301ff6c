package env_test

import (
	"encoding/json"
	"math"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/slift-lang/slift/examples/policy/rules"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/env"
	"github.com/slift-lang/slift/lift/schema"
)

func fromText(t *testing.T, l *lift.Language, text string, options ...env.Option) *env.Env[map[string]any] {
	t.Helper()
	s, err := schema.Parse("test.inputs", text)
	must(t, err)
	e, err := env.FromSchema(l, s, options...)
	must(t, err)
	return e
}

func decode(t *testing.T, text string, useNumber bool) map[string]any {
	t.Helper()
	decoder := json.NewDecoder(strings.NewReader(text))
	if useNumber {
		decoder.UseNumber()
	}
	var data map[string]any
	must(t, decoder.Decode(&data))
	return data
}

const eventInputs = `
	event: Event
	tenant "tenant-id": string
	absent: int
	type Event {
	  at: time, wait: duration, ticks: duration, ok: bool, score: float, big: int
	  lines: list({n: int, note: optional(string)})
	  tags: list(string), counts: map(int, int), parent: optional(Event), label: string
	}`

const event = `{"tenant-id": "t", "unknown": 1, "event": {
	"at": "2026-03-01T00:00:00+01:00", "wait": "1h", "ticks": 1500, "ok": true, "score": 2, "big": 9007199254740993,
	"lines": [{"n": 1, "note": "a"}, {"n": 2.0, "note": null}, {"n": 2.5}, {"n": "4"}, {}, 7, null],
	"tags": null, "counts": {"10": 1, "9": 2}, "label": 5,
	"parent": {"at": "noon", "wait": true, "ok": "true", "tags": {"a": 1}, "counts": {"x": 1}}}}`

func TestJSON(t *testing.T) {
	inBoth(t, func(t *testing.T, l *lift.Language) {
		e := fromText(t, l, eventInputs)
		for _, useNumber := range []bool{false, true} {
			expect(t, e, decode(t, event, useNumber), `
				event.at + event.wait + event.ticks => time("2026-03-01T00:00:00.0000015Z") : time
				event.ok && event.score == 2.0 && tenant == "t" || absent > 0 => true : bool
				event.tags.size() + event.counts[9] => 2 : int
				event.counts => {9: 2, 10: 1} : map(int, int)
				event.parent.parent => none : optional(Event)
				1 + absent => ! 1:5: absent is missing
				event.label => ! 1:1: event.label is a number, not a string
				event.parent.at => ! 1:1: event.parent.at is no time; write one like 2026-03-01T14:30:00Z or 2026-03-01T14:30:00.5+01:00
				event.parent.wait => ! 1:1: event.parent.wait is a bool, not a duration
				event.parent.ok => ! 1:1: event.parent.ok is a string, not a bool
				event.parent.tags => ! 1:1: event.parent.tags is an object, not a list
				event.parent.counts => ! 1:1: event.parent.counts["x"] is not an int`)
		}
		expect(t, e, decode(t, event, true), `event.big => 9007199254740993 : int`)
		expect(t, e, decode(t, event, false), `
			event.big => ! 1:1: event.big is about 9.007199254740992e+15, too large for a float64 to hold exactly; decode JSON with UseNumber`)
		expect(t, e, nil, `tenant => ! 1:1: tenant is missing`)
	})
	expect(t, fromText(t, rules.Language(), eventInputs), decode(t, event, false), `
		[event.lines[0], event.lines[1]] => [{n = 1, note = some("a")}, {n = 2, note = none}] : list({n: int, note: optional(string)})
		event.lines[2].n => ! 1:1: event.lines[2].n is 2.5, not an int
		event.lines[3].n => ! 1:1: event.lines[3].n is a string, not an int
		event.lines[4].n => ! 1:1: event.lines[4].n is missing
		event.lines[5].n => ! 1:1: event.lines[5] is a number, not an object
		event.lines[6].n => ! 1:1: event.lines[6] is null, not an object`)
}

// anything returns data of any shape, with the keys of eventInputs.
func anything(random *rand.Rand, depth int) any {
	leaves := []any{
		nil, true, "", "1h", "2026-03-01T00:00:00Z", 1, 2.0, -0.5, math.NaN(), math.Inf(1), uint64(math.MaxUint64), int8(-1), json.Number("1e999"),
		json.Number("x"), json.RawMessage("[1"), []byte("b"), (*item)(nil), item{}, &address{}, []int(nil), [1]bool{}, time.Time{}, time.Hour,
		map[int]int{1: 2}, map[float64]any{0.5: 1}, map[any]any{nil: 1}, make(chan int), anything, ptr(ptr(3)), struct{}{}, errClosed,
	}
	switch choice := random.IntN(4); {
	case depth == 0 || choice == 0:
		return leaves[random.IntN(len(leaves))]
	case choice == 1:
		return []any{anything(random, depth-1), anything(random, depth-1)}
	}
	object := map[string]any{}
	for _, key := range strings.Fields("at wait ticks ok score big lines n note tags counts parent label 1") {
		if random.IntN(4) > 0 {
			object[key] = anything(random, random.IntN(depth))
		}
	}
	return object
}

func TestNoDataMakesARunPanic(t *testing.T) {
	interpreted, err := interpretedPolicy()
	must(t, err)
	fast := fromText(t, rules.Language(), eventInputs)
	reference := fromText(t, interpreted, eventInputs)
	random := rand.New(rand.NewPCG(1, 2))
	values := 0
	for range 300 {
		in := map[string]any{"event": anything(random, 3)}
		for _, text := range strings.Fields(`event event.at event.wait event.ticks event.ok event.score event.big event.label event.tags event.tags.size()
			event.lines[1].n event.lines.map(l,l.note) event.counts event.counts[?1] event.counts.size() event.parent?.big event.parent==event.parent`) {
			got := answer(fast, text, in)
			want := answer(reference, text, in)
			if !strings.HasPrefix(want, "!") {
				values++
			}
			// The interpreter reads more of a list, and so may find a fault that generated code passes by.
			if strings.Contains(got+want, "panic") || got != want && !strings.HasPrefix(want, "!") {
				t.Fatalf("%s on %v\n got: %s\nwant: %s", text, in, got, want)
			}
		}
	}
	if values < 200 {
		t.Errorf("only %d runs gave a value", values)
	}
}

func TestAMapMayHoldGoValues(t *testing.T) {
	orderType, err := env.TypeOf[order]()
	must(t, err)
	s := &schema.Schema{Inputs: []schema.Field{
		{Name: "order", Type: orderType},
		{Name: "copy", Type: orderType},
		{Name: "names", Type: schema.List(schema.String)},
		{Name: "limits", Type: schema.Map(schema.String, schema.Float)},
		{Name: "loose", Type: schema.Map(schema.String, schema.Int)},
		{Name: "where", Type: schema.Struct("", schema.Field{Name: "city", Type: schema.String}, schema.Field{Name: "floor", Type: schema.Optional(schema.Int)})},
		{Name: "at", Type: schema.Time},
		{Name: "n", Type: schema.Int},
	}}
	in := map[string]any{
		"order": &sample().Order, "copy": sample().Order, "names": []tier{"a"}, "limits": map[string]int32{"a": 2},
		"loose": map[any]any{"a": 1}, "where": address{City: "Ulm"}, "at": time.Unix(0, 0), "n": ptr[uint8](3),
	}
	inBoth(t, func(t *testing.T, l *lift.Language) {
		e, err := env.FromSchema(l, s, env.Method("count", (*order).count))
		must(t, err)
		expect(t, e, in, `
			order.items[1].name + copy.billing.city + names[0] => "potUlma" : string
			order.count(n) + copy.count(10) + loose.a => 5 : int
			limits.a => 2.0 : float
			where => {city = "Ulm", floor = none} : {city: string, floor: optional(int)}
			at => time("1970-01-01T00:00:00Z") : time`)
	})
}

func TestAFieldMayHoldJSON(t *testing.T) {
	type request struct {
		Raw, Broken json.RawMessage
		Claims      map[string]any
		Any         any
	}
	claims, err := schema.ParseType("{sub: string, scopes: list(string)}")
	must(t, err)
	in := request{[]byte(`{"sub": "r"}`), []byte(`{"sub": 1} 2`), decode(t, `{"sub": "c", "scopes": ["a", 2]}`, false), 1.5}
	inBoth(t, func(t *testing.T, l *lift.Language) {
		e := newEnv[request](t, l, env.Typed[request]("Raw", claims), env.Typed[request]("Broken", claims),
			env.Typed[request]("Claims", claims), env.Typed[request]("Any", schema.Optional(schema.Float)))
		expect(t, e, in, `
			Raw.sub + Claims.sub => "rc" : string
			Any => some(1.5) : optional(float)
			"b" in Claims.scopes => ! 1:1: Claims.scopes[1] is a number, not a string
			Broken.sub => ! 1:1: Broken is not JSON: more follows its first value`)
	})
}

// What an environment writes, and the JSON of its data, give a program the same answers.
func TestAFileOfInputsStandsForItsEnvironment(t *testing.T) {
	in := sample()
	in.Order.Flags = nil
	data, err := json.Marshal(map[string]any{"limit": in.Limit, "order": map[string]any{
		"billing": in.Order.Billing, "items": in.Order.Items, "gifts": in.Order.Gifts, "byCode": in.Order.ByCode, "count": 2,
	}, "twice": 20})
	must(t, err)
	inBoth(t, func(t *testing.T, l *lift.Language) {
		original := newEnv[*facts](t, l, functions()...)
		text := original.Schema().String()
		copied := fromText(t, l, text, env.Canned())
		if copied.Schema().String() != text {
			t.Errorf("the file\n%s\nis written again as\n%s", text, copied.Schema())
		}
		for _, program := range []string{"order.items", "order.gifts", "order.byCode", "order.billing.zip + limit", "order.count(5) + twice()", "order.pickup", "upper(1)"} {
			got := answer(copied, program, decode(t, string(data), true))
			want := answer(original, program, in)
			if got != want {
				t.Errorf("%s: got %s, want %s", program, got, want)
			}
		}
		expect(t, copied, nil, `upper("a") => ! 1:1: upper is a Go function, which only the program that offers it can call; give its result as the value of "upper"`)
		_, err := env.FromSchema(l, original.Schema())
		if err == nil || err.Error() != "the schema has func upper(string): string, but no such Go function is offered" {
			t.Errorf("got %v", err)
		}
	})
}
