package env_test

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"net/netip"
	"strings"
	"testing"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/env"
	"github.com/slift-lang/slift/lift/source"
)

func (o *order) count(least int) int {
	n := 0
	for _, i := range o.Items {
		if i.Price >= least {
			n++
		}
	}
	return n
}

func (a address) describe() string { return "in " + a.City }

func (f *facts) twice(_ context.Context) int { return 2 * f.Limit }

type contextKey struct{}

var errClosed = errors.New("the shop is closed")

func functions() []env.Option {
	return []env.Option{
		env.Func("upper", strings.ToUpper),
		env.Func("format", fmt.Sprintf),
		env.Func("larger", func(a, b int) int { return max(a, b) }),
		env.Func("larger", func(a, b float64) float64 { return max(a, b) }),
		env.Func("narrow", func(n int8) int8 { return n }),
		env.Func("caller", func(ctx context.Context) string { return fmt.Sprint(ctx.Value(contextKey{})) }),
		env.Func("closed", func(context.Context, int) (bool, error) { return false, errClosed }),
		env.Func("crash", func() int { panic("oh") }),
		env.Func("cheapest", func(items []item) *item { return &items[0] }),
		env.Func("located", func(a *address) bool { return a != nil }),
		env.Func("huge", func() address { return address{Zip: 1 << 63} }),
		env.Method("count", (*order).count),
		env.Method("describe", address.describe),
		env.Method("repeat", strings.Repeat),
		env.Method("twice", (*facts).twice),
	}
}

func TestFunctionsAndMethods(t *testing.T) {
	inBoth(t, func(t *testing.T, l *lift.Language) {
		expect(t, newEnv[*facts](t, l, functions()...), sample(), `
			upper(order.billing.city).repeat(2) => "ULMULM" : string
			format("%v %v %v", limit, [true], order.items[0]) + format("") => "10 [true] {tea 4}" : string
			float(larger(1, limit)) + larger(0.5, 0.25) => 10.5 : float
			order.count(5) + twice() => 22 : int
			order.shipping.describe() => "in Pau" : string
			cheapest(order.items).name + cheapest([{name = "new"}]).name => "teanew" : string
			[located(order.billing), located(order.pickup), located(none)] => [true, false, false] : list(bool)
			let upper = 1; int(1.5) + [upper].size() => 2 : int
			false && closed(1) => false : bool
			true && closed(1) => ! 1:9: closed: the shop is closed
			1 + crash() => ! 1:5: panic: oh
			narrow(128) => ! 1:1: argument 1 of narrow is 128, which is outside the range of int8
			order.pickup.describe() => ! 1:1: the receiver of describe is none
			huge().zip => ! 1:1: huge(…).zip is 9223372036854775808, which is outside the range of int
			uper("a") => ! 1:1: there is no function uper; did you mean upper?
			larger(1, 0.5) => ! 1:1: larger takes (int, int) or (float, float), not (int, float)
			format() => ! 1:1: format takes (string, any...), not ()
			order.count() => ! 1:1: count takes (int), not ()
			order.cont(1) => ! 1:1: order has no method cont; did you mean count?
			order.describe() => ! 1:1: order has no method describe`)
	})
}

func TestAFunctionHasTheContextAndGivesItsError(t *testing.T) {
	inBoth(t, func(t *testing.T, l *lift.Language) {
		e := newEnv[*facts](t, l, functions()...)
		p, err := env.Compile[string](e, "caller()")
		must(t, err)
		got, err := p.Run(context.WithValue(context.Background(), contextKey{}, "ada"), nil)
		if got != "ada" || err != nil {
			t.Errorf("got %q, %v", got, err)
		}
		_, err = run[bool](e, "closed(1)", nil)
		if !errors.Is(err, errClosed) {
			t.Errorf("got %v", err)
		}
		_, err = run[int](e, "crash()", nil)
		if !errors.As(err, new(*lift.PanicError)) {
			t.Errorf("got %v", err)
		}
	})
}

func TestEachFaultOfAProgramIsReported(t *testing.T) {
	inBoth(t, func(t *testing.T, l *lift.Language) {
		_, err := env.Compile[bool](newEnv[*facts](t, l, functions()...), `order.biling.city == "" && uper("") == "" && order.count(limit) == ""`)
		var got []string
		for _, fault := range source.All(err) {
			got = append(got, fault.Message)
		}
		want := `order has no field biling; did you mean billing?|there is no function uper; did you mean upper?|"==" does not apply to int and string`
		if strings.Join(got, "|") != want {
			t.Errorf("got %q", got)
		}
	})
}

// A decimal is digits, over ten to the power of scale.
type decimal struct{ digits, scale int64 }

func (d decimal) rat() *big.Rat {
	return new(big.Rat).SetFrac(big.NewInt(d.digits), new(big.Int).Exp(big.NewInt(10), big.NewInt(d.scale), nil))
}
func (d decimal) String() string       { return d.rat().FloatString(int(d.scale)) }
func (d decimal) Equal(e decimal) bool { return d.rat().Cmp(e.rat()) == 0 }

type (
	secret struct{ key string }
	id     [2]byte
	money  struct {
		Amount int
		Note   string
	}
)

type account struct {
	Price, Padded, Half decimal
	Tip, NoTip          *decimal
	Big                 *big.Int
	Key, Copy           secret
	ID                  id
	Fee, SameFee        money
	Who                 fmt.Stringer
	Nobody              error
	Address             netip.Addr
}

func TestOpaqueValuesAndOperators(t *testing.T) {
	in := &account{
		Price: decimal{15, 1}, Padded: decimal{150, 2}, Half: decimal{5, 1}, Tip: &decimal{1, 1}, Big: big.NewInt(1 << 40),
		Key: secret{"k"}, Copy: secret{"k"}, ID: id{1, 2}, Fee: money{1, "a"}, SameFee: money{1, "b"},
		Who: decimal{7, 0}, Address: netip.MustParseAddr("192.0.2.1"),
	}
	options := []env.Option{
		env.Opaque[id](),
		env.Func("+", func(a, b decimal) decimal { return decimal{a.digits + b.digits, a.scale} }),
		env.Func("*", func(n int64, d decimal) decimal { return decimal{n * d.digits, d.scale} }),
		env.Func("-", func(d decimal) decimal { return decimal{-d.digits, d.scale} }),
		env.Func("<", func(a, b decimal) bool { return a.rat().Cmp(b.rat()) < 0 }),
		env.Func("==", func(d decimal, text string) bool { return d.String() == text }),
		env.Func("*", func(a, b *big.Int) *big.Int { return new(big.Int).Mul(a, b) }),
		env.Func("==", func(a, b money) bool { return a.Amount == b.Amount }),
		env.Func("[]", func(i id, n int) byte { return i[n] }),
		env.Func("in", func(a netip.Addr, p netip.Prefix) bool { return p.Contains(a) }),
		env.Func("prefix", netip.ParsePrefix),
		env.Func("text", fmt.Stringer.String),
	}
	inBoth(t, func(t *testing.T, l *lift.Language) {
		e := newEnv[*account](t, l, options...)
		expect(t, e, in, `
			Price + 2 * -Half + Tip => decimal("0.6") : decimal
			[Price, Half].sum(Half) == "2.5" => true : bool
			[Half < Price, Half > Price, Padded <= Price, Padded >= Price, Half between Half and Price] => [true, false, true, true, true] : list(bool)
			[Price == Padded, Price != Half, Padded in [Price], Key == Copy, [Fee] == [SameFee]] => [true, true, true, true, true] : list(bool)
			Price + NoTip => ! 1:1: an operand of "+" is none
			NoTip ?? Half => decimal("0.5") : decimal
			Price - Half => ! 1:1: "-" does not apply to decimal and decimal
			Price > 1 => ! 1:1: ">" does not apply to decimal and int
			Price between 1 and 2 => ! 1:1: "between" uses "<=", which does not apply to int and decimal
			Price.digits => ! 1:7: decimal has no field digits
			Big * Big => some(Int("1208925819614629174706176")) : optional(Int)
			[string(Price), string(Key)] => ["1.5", ""] : list(string)
			ID[1] => 2 : int
			text(Who) + text(Price) + text(Big) => "71.51099511627776" : string
			text(Key) => ! 1:1: text takes (optional(Stringer)), not (secret)
			Nobody == none => true : bool
			Address in prefix("192.0.2.0/24") => true : bool`)
		gives(t, e, in, "Price + Half", decimal{20, 1})
		gives(t, e, in, "[ID]", []id{{1, 2}})
		gives(t, e, in, "Who", in.Who)
		same, err := run[*big.Int](e, "Big", in)
		if err != nil || same != in.Big {
			t.Errorf("got %v, %v", same, err)
		}
	})
}

func TestAFunctionThatCannotBeOfferedIsRefused(t *testing.T) {
	offer := func(options ...env.Option) string { return setUpError[*facts](options...) }
	for got, want := range map[string]string{
		offer(env.Func("a", 1)):                                               "what is offered as a is no function",
		offer(env.Func("b", (func() int)(nil))):                               "what is offered as b is no function",
		offer(env.Func("c", func() {})):                                       "c must return one value, and perhaps an error",
		offer(env.Func("d", func() error { return nil })):                     "d must return one value, and perhaps an error",
		offer(env.Func("e", func(chan int) int { return 0 })):                 "argument 1 of e holds chan int, which programs cannot use",
		offer(env.Func("f", func() any { return 0 })):                         "the result of f holds interface {}, which does not tell a program what it is",
		offer(env.Func("let", strings.ToUpper)):                               `"let" is not a name in policy; give that input or function another`,
		offer(env.Method("m", func() int { return 0 })):                       "the method m has no parameter for its receiver",
		offer(env.Func("+", func(a, b int) int { return 0 })):                 "an operand of the operator + must be a struct or opaque",
		offer(env.Func("*", func(item) int { return 0 })):                     "the operator * takes 2 operands",
		offer(env.Func("<", func(a, b item) int { return 0 })):                "the operator < must return a bool",
		offer(env.Func(">", func(a, b item) bool { return true })):            `">" is no name, and none of the operators + - * / % < == in and []; the other comparisons follow from < and ==`,
		offer(env.Func("g", strings.ToUpper), env.Func("g", strings.ToLower)): "g is offered twice for the same arguments",
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
