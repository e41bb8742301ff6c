package env_test

import (
	"reflect"
	"testing"
	"time"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/env"
)

// gives checks that a program's result, as a Go value of want's type, is that.
func gives[Out, In any](t *testing.T, e *env.Env[In], in In, text string, want Out) {
	t.Helper()
	got, err := run[Out](e, text, in)
	if err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("%s: got %#v, %v; want %#v", text, got, err, want)
	}
}

func fails[Out, In any](t *testing.T, e *env.Env[In], in In, text, want string) {
	t.Helper()
	_, err := run[Out](e, text, in)
	if failure(err) != want {
		t.Errorf("%s\n got: %s\nwant: %s", text, failure(err), want)
	}
}

type verdict struct {
	*Deep
	Allow   bool           `json:"allow"`
	Score   uint8          `json:"score"`
	Reasons []tier         `json:"reasons"`
	Until   *time.Time     `json:"until"`
	Best    item           `json:"best"`
	Notes   map[string]any `json:"notes"`
}

func TestResults(t *testing.T) {
	in := sample()
	inBoth(t, func(t *testing.T, l *lift.Language) {
		e := newEnv[*facts](t, l)
		gives(t, e, in, `order.billing.city`, tier("Ulm"))
		gives(t, e, in, `limit`, cents(10))
		gives(t, e, in, `limit`, uint64(10))
		gives(t, e, in, `0.5`, float32(0.5))
		gives(t, e, in, `duration("1s")`, time.Second)
		gives(t, e, in, `"ab"`, []byte("ab"))
		gives(t, e, in, `[]`, []string{})
		gives(t, e, in, `[1, 2]`, [2]int8{1, 2})
		gives(t, e, in, `none`, (*int)(nil))
		gives(t, e, in, `limit`, ptr(10))
		gives(t, e, in, `order.shipping`, *in.Order.Shipping)
		gives(t, e, in, `order.items.filter(i, i.price > limit)`, []item{{"pot", 29}})
		gives(t, e, in, `order.gifts`, in.Order.Gifts)
		gives(t, e, in, `order.labels`, map[tier]string{"a": "1", "b": "2", "c": "3"})
		gives(t, e, in, `{1: true}`, map[uint8]bool{1: true})
		gives(t, e, in, `{a = [1.5], b = {2: none}, c = order.items[0]}`,
			any(map[string]any{"a": []any{1.5}, "b": map[int64]any{2: nil}, "c": item{"tea", 4}}))
		gives(t, e, in, `{reasons = ["x"], allow = true, Level = 2, best = order.items[2], until = time("2026-03-01T00:00:00Z"), notes = {n = 1}}`, verdict{
			Deep: &Deep{2}, Allow: true, Reasons: []tier{"x"}, Best: item{"cup", 7},
			Until: ptr(time.Date(2026, 3, 1, 0, 0, 0, 0, time.UTC)), Notes: map[string]any{"n": int64(1)},
		})

		fails[bool](t, e, in, `limit`, "! 1:1: type mismatch: found int, wanted bool")
		fails[float64](t, e, in, `limit`, "! 1:1: type mismatch: found int, wanted float")
		fails[item](t, e, in, `order.billing`, "! 1:1: type mismatch: found address, wanted item")
		fails[verdict](t, e, in, `{alow = true}`, "! 1:1: type mismatch: found {alow : bool}, wanted verdict; verdict has no field alow; did you mean allow?")
		fails[verdict](t, e, in, `{allow = 1}`, "! 1:1: type mismatch: found {allow : int}, wanted verdict; the field allow must be of type bool")
		fails[verdict](t, e, in, `{score = 256}`, "! 1:1: the field score of the result is 256, which is outside the range of uint8")
		fails[uint](t, e, in, `-1`, "! 1:1: the result is -1, which is outside the range of uint")
		fails[[3]int](t, e, in, `[1]`, "! 1:1: the result is not as long as [3]int")
		fails[address](t, e, in, `order.pickup`, "! 1:1: the result is none")
		fails[chan int](t, e, in, `1`, "! the result holds chan int, which programs cannot use")
	})
}

func TestAResultOutlivesItsRun(t *testing.T) {
	inBoth(t, func(t *testing.T, l *lift.Language) {
		e := newEnv[facts](t, l)
		billing, err := run[*address](e, "order.billing", *sample())
		must(t, err)
		items, err := run[lift.Term](e, "order.items", *sample())
		must(t, err)
		gives(t, e, facts{}, "order.billing.city == order.billing.city", true)
		if billing.City != "Ulm" || l.FormatBrief(items, 20) != `[{name = "tea", pri…` {
			t.Errorf("got %v and %s", billing, l.FormatBrief(items, 20))
		}
	})
}

func TestAProgramCannotChangeItsData(t *testing.T) {
	type holder struct{ *Deep }
	type data struct {
		Spare []int
		Deep  *Deep
	}
	inBoth(t, func(t *testing.T, l *lift.Language) {
		in := &data{Spare: []int{1, 2}[:1], Deep: &Deep{1}}
		e := newEnv[*data](t, l, env.Func("grow", func(list []int) []int { return append(list, 9) }))
		gives(t, e, in, "grow(Spare) + Spare", []int{1, 9, 1})
		gives(t, e, in, "{Deep = Deep, Level = 5}", holder{&Deep{5}})
		if in.Spare[:2][1] != 2 || in.Deep.Level != 1 {
			t.Errorf("the data has changed: %v, %v", in.Spare[:2], in.Deep)
		}
	})
}
