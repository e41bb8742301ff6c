package env_test

import (
	"context"
	"database/sql"
	"errors"
	"math"
	"net/http"
	"net/http/httptest"
	"net/netip"
	"net/url"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"
	"weak"

	"github.com/slift-lang/slift/examples/policy/rules"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/env"
	"github.com/slift-lang/slift/lift/schema"
)

type (
	tier   string
	cents  int32
	moment time.Time
)

type numbers struct {
	I    int
	I8   int8
	I16  int16
	I32  cents
	I64  int64
	U    uint
	U8   uint8
	U16  uint16
	U32  uint32
	U64  uint64
	Huge uint64
	F32  float32
	F64  float64
}

func TestScalars(t *testing.T) {
	type scalars struct {
		numbers
		On     bool
		Tier   tier
		Bytes  []byte
		At     time.Time
		Named  moment
		Far    time.Time
		Wait   time.Duration
		Maybe  *int16
		Absent *string
	}
	noon := time.Date(2026, 3, 1, 13, 0, 0, 0, time.FixedZone("", 3600))
	in := scalars{
		numbers{-1, -128, -300, -70000, math.MinInt64, 1, 255, 65535, math.MaxUint32, math.MaxInt64, math.MaxUint64, 1.5, 0.1},
		true, "gold", []byte("hi"), noon, moment(noon), noon.AddDate(9000, 0, 0), time.Hour, ptr[int16](7), nil,
	}
	inBoth(t, func(t *testing.T, l *lift.Language) {
		expect(t, newEnv[scalars](t, l), in, `
			[I, I8, I16, I32, I64] => [-1, -128, -300, -70000, -9223372036854775808] : list(int)
			[U, U8, U16, U32, U64] => [1, 255, 65535, 4294967295, 9223372036854775807] : list(int)
			F32 + F64 => 1.6 : float
			1 + Huge => ! 1:5: Huge is 18446744073709551615, which is outside the range of int
			On || Huge > 0 => true : bool
			let Huge = 2; Huge => 2 : int
			Tier + Bytes => "goldhi" : string
			At + Wait => time("2026-03-01T13:00:00Z") : time
			At == Named => true : bool
			At < Far => ! 1:6: Far is outside the years 1 to 9999
			[Maybe ?? 0, (Absent ?? "").size()] => [7, 0] : list(int)
			Teir => ! 1:1: Teir is not defined; did you mean Tier?`)
	})
}

type item struct {
	Name  string `json:"name"`
	Price int    `json:"price"`
}

type address struct {
	City string `json:"city"`
	Zip  uint64 `json:"zip"`
}

type order struct {
	Billing  address             `json:"billing"`
	Shipping *address            `json:"shipping"`
	Pickup   *address            `json:"pickup"`
	Items    []item              `json:"items"`
	Gifts    []*item             `json:"gifts"`
	Empty    []item              `json:"empty"`
	Grid     [2][2]uint64        `json:"grid"`
	Labels   map[string]string   `json:"labels"`
	Stock    map[tier]*item      `json:"stock"`
	ByCode   map[int8][]string   `json:"byCode"`
	Flags    map[bool]float64    `json:"flags"`
	None     map[string]int      `json:"nothing"`
	Point    struct{ X, Y int8 } `json:"point"`
}

type facts struct {
	Order order `json:"order"`
	Limit int   `json:"limit"`
}

func sample() *facts {
	return &facts{Limit: 10, Order: order{
		Billing: address{"Ulm", 89073}, Shipping: &address{"Pau", math.MaxUint64},
		Items: []item{{"tea", 4}, {"pot", 29}, {"cup", 7}}, Gifts: []*item{{"card", 1}, nil},
		Grid:   [2][2]uint64{{1, 2}, {3, math.MaxUint64}},
		Labels: map[string]string{"b": "2", "a": "1", "c": "3"}, Stock: map[tier]*item{"gold": {"urn", 80}, "tin": nil},
		ByCode: map[int8][]string{-1: {"x"}, 5: nil}, Flags: map[bool]float64{true: 0.5},
	}}
}

func TestStructsSlicesAndMaps(t *testing.T) {
	inBoth(t, func(t *testing.T, l *lift.Language) {
		expect(t, newEnv[*facts](t, l), sample(), `
			order.billing => {city = "Ulm", zip = 89073} : address
			order.point => {X = 0, Y = 0} : {X: int, Y: int}
			order.shipping.city => "Pau" : string
			order.shipping.zip => ! 1:1: order.shipping.zip is 18446744073709551615, which is outside the range of int
			order.pickup.city => ! 1:1: this is none, so it has no field city
			order.pickup?.city ?? "nowhere" => "nowhere" : string
			(order.pickup ?? order.billing).city => "Ulm" : string
			[order.pickup == none, order.shipping != none] => [true, true] : list(bool)
			order.billing.cty => ! 1:15: address has no field cty; did you mean city?
			order.items.size() + order.empty.size() + order.grid.size() => 5 : int
			order.items[1] => {name = "pot", price = 29} : item
			order.items[3] => ! 1:1: the index 3 is outside a list of length 3
			order.items[-1] => ! 1:1: the index -1 is outside a list of length 3
			order.items[?3] => none : optional(item)
			order.items.filter(i, i.price < limit).map(i, i.name) => ["tea", "cup"] : list(string)
			order.items.map(i, i.price).sum() => 40 : int
			order.items.map(a, order.items.filter(b, b.price <= a.price).size()) => [1, 3, 2] : list(int)
			order.items.all(i, i.price > 3) && !order.empty.exists(i, true) => true : bool
			(order.items + order.items)[4].name => "pot" : string
			order.items[0] in order.items && order.items[0] != order.items[2] => true : bool
			order.items == order.items.filter(i, true) => true : bool
			(limit > 5 ? order.empty : []) => [] : list(item)
			order.gifts.map(g, g?.name) => [some("card"), none] : list(optional(string))
			order.gifts.map(g, g.price) => ! 1:20: this is none, so it has no field price
			order.grid[0] == [1, 2] => true : bool
			order.grid[1][1] => ! 1:1: order.grid[1][1] is 18446744073709551615, which is outside the range of int
			order.labels => {"a": "1", "b": "2", "c": "3"} : map(string, string)
			order.labels.a + order.labels["c"] + (order.labels?.z ?? "-") => "13-" : string
			order.labels.z => ! 1:1: the map has no key "z"
			order.labels.map(k, k + order.labels[k]) => ["a1", "b2", "c3"] : list(string)
			order.labels == {"c": "3", "a": "1", "b": "2"} => true : bool
			[order.labels.size(), order.nothing.size()] => [3, 0] : list(int)
			["a" in order.labels, "a" in order.nothing, 5 in order.byCode, 261 in order.byCode] => [true, false, true, false] : list(bool)
			order.stock.gold.price => 80 : int
			order.stock["tin"] => none : optional(item)
			order.byCode => {-1: ["x"], 5: []} : map(int, list(string))
			order.flags[true] => 0.5 : float
			string(order.billing) => "{city = \"Ulm\", zip = 89073}" : string
			order.billing + 1 => ! 1:1: "+" does not apply to address and int
			order.billing == order.items[0] => ! 1:1: "==" does not apply to address and item`)
		expect(t, newEnv[*facts](t, l), nil, `
			1 + limit => ! 1:5: what the run was given is nil
			1 + 1 => 2 : int`)
	})
}

type Base struct {
	ID   int
	Name string
}

type Extra struct {
	Name string
	Note string
}

type Deep struct{ Level int }

func TestNamesAndEmbedding(t *testing.T) {
	type record struct {
		Base
		*Extra
		Deep   `json:"deep"`
		ID     string
		Own    int `slift:"mine" json:"theirs,omitempty"`
		Dashed int `json:"x-y"`
		Secret int `json:"-"`
		Hidden int `slift:"-"`
		Shown  int `slift:"shown" json:"-"`
		hidden int
	}
	in := record{Base: Base{1, "b"}, Deep: Deep{3}, ID: "outer", Own: 4, Dashed: 5, Shown: 6, hidden: 7}
	inBoth(t, func(t *testing.T, l *lift.Language) {
		e := newEnv[record](t, l)
		var names []string
		for _, input := range e.Schema().Inputs {
			names = append(names, strings.TrimSpace(input.Name+" "+input.Key))
		}
		want := []string{"Extra", "Note", "deep", "ID", "mine theirs", "Dashed x-y", "shown"}
		if !slices.Equal(names, want) {
			t.Errorf("the inputs are %q, want %q", names, want)
		}
		expect(t, e, in, `
			ID => "outer" : string
			deep.Level + mine + Dashed + shown => 18 : int
			"a" + Note => ! 1:7: Note is in an embedded struct that is nil
			Extra == none ? "" : Note => "" : string`)
		in := in
		in.Extra = &Extra{"e", "note"}
		expect(t, e, in, `Note + Extra.Name => "notee" : string`)
	})
}

type node struct {
	Value    int
	Next     *node
	Children forest
}

type forest []node

func TestRecursiveStructs(t *testing.T) {
	type world struct {
		Trees forest
		Ring  *node
		Twin  *node
	}
	ring := &node{Value: 1}
	ring.Next = &node{Value: 2, Next: ring}
	twin := &node{Value: 1}
	twin.Next = &node{Value: 2, Next: twin}
	in := &world{forest{{Value: 1, Children: forest{{Value: 2}}}}, ring, twin}
	inBoth(t, func(t *testing.T, l *lift.Language) {
		e := newEnv[*world](t, l)
		expect(t, e, in, `
			Trees[0] => {Value = 1, Next = none, Children = [{Value = 2, Next = none, Children = []}]} : node
			Ring.Next.Next.Next.Value => 2 : int
			Ring == Ring.Next.Next => true : bool
			Ring == Ring.Next => false : bool
			Ring => ! 1:1: the result is nested too deep; data that leads back to itself can only be passed on as it is`)
		same, err := run[*node](e, "Ring.Next.Next", in)
		if err != nil || same != ring {
			t.Errorf("the pointer does not pass as it is: %p, %v", same, err)
		}
		for _, text := range []string{"Ring == Twin", `string(Ring) == ""`} {
			p, err := env.CompileWith[bool](e, text, lift.Config[*world]{Options: lift.Options{Steps: 5000, Memory: 1 << 24}})
			must(t, err)
			_, err = p.Run(context.Background(), in)
			if !errors.Is(err, lift.ErrStepLimit) && !errors.Is(err, lift.ErrMemoryLimit) {
				t.Errorf("%s: no limit ends it: %v", text, err)
			}
		}
	})
}

func setUpError[In any](options ...env.Option) string {
	_, err := env.New[In](rules.Language(), options...)
	if err == nil {
		return ""
	}
	return err.Error()
}

func TestWhatCannotBeMappedIsRefusedAtSetUp(t *testing.T) {
	type inner struct{ Done chan int }
	type tree map[string]tree
	type withAny struct{ Extra map[string]any }
	for got, want := range map[string]string{
		setUpError[struct{ In []*inner }]():                   "the field inner.Done holds chan int, which programs cannot use; leave it out with the tag",
		setUpError[struct{ A struct{ F func() } }]():          "the field A.F holds func()",
		setUpError[struct{ Z complex128 }]():                  "the field Z holds complex128",
		setUpError[withAny]():                                 "the field withAny.Extra holds interface {}, which does not tell a program what it is",
		setUpError[struct{ M map[float64]int }]():             "the field M holds a map whose keys are float64",
		setUpError[struct{ T tree }]():                        "the field T has the type env_test.tree, which leads back to itself",
		setUpError[map[string]any]():                          "map[string]interface {} is no struct",
		setUpError[struct{ x int }]():                         "has no exported field",
		setUpError[item](env.Typed[item]("Nme", schema.Int)):  "an option names env_test.item.Nme, but programs can reach no such field",
		setUpError[withAny](env.Typed[withAny]("Extra", nil)): "Extra has no type",
		setUpError[struct {
			A int `slift:"x"`
			B int `slift:"x"`
		}](): "the fields A and B of",
		setUpError[struct {
			A int `slift:"a b"`
		}](): `the tag of the field A gives it "a b", which is not a name`,
		setUpError[struct {
			Inside int `json:"in"`
		}](): `"in" is not a name in policy`,
	} {
		if !strings.Contains(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestUncommonTypes(t *testing.T) {
	type odd struct {
		Set     map[string]struct{}
		Units   []struct{}
		Twice   **int
		ToList  *[]int
		Month   time.Month
		Null    sql.NullInt16
		Anyone  any
		Pointed *address
		Times   map[uint16]time.Time
	}
	in := odd{
		map[string]struct{}{"a": {}}, make([]struct{}, 2), ptr(ptr(1)), ptr([]int{1}), time.May, sql.NullInt16{Int16: 3, Valid: true},
		1.5, &address{City: "Ulm"}, map[uint16]time.Time{7: {}},
	}
	inBoth(t, func(t *testing.T, l *lift.Language) {
		e := newEnv[odd](t, l, env.Opaque[any](), env.Opaque[*address](), env.Method("city", func(a *address) string { return a.City }))
		expect(t, e, in, `
			"a" in Set && !("b" in Set) && Units[0] == Units[1] => true : bool
			Twice => some(some(1)) : optional(optional(int))
			(ToList ?? []).size() + Month + (Null.Valid ? Null.Int16 : 0) => 9 : int
			Anyone == Anyone && Pointed.city() == "Ulm" => true : bool
			Times[7] => time("0001-01-01T00:00:00Z") : time
			-1 in Times => false : bool`)
		gives(t, e, in, "Anyone", any(1.5))
	})
}

func TestAStructOfAnotherPackage(t *testing.T) {
	type call struct{ Request *http.Request }
	var options []env.Option
	for _, field := range []string{"GetBody", "Cancel", "TLS"} {
		options = append(options, env.Omit[http.Request](field))
	}
	options = append(options, env.Omit[http.Response]("TLS"), env.Method("get", http.Header.Get))
	in := call{httptest.NewRequest("POST", "/orders?id=7", nil)}
	in.Request.Header.Set("X-Role", "admin")
	inBoth(t, func(t *testing.T, l *lift.Language) {
		expect(t, newEnv[call](t, l, options...), in, `
			Request.Method + Request.URL.Path + Request.Header["X-Role"][0] + Request.Header.get("x-role") => "POST/ordersadminadmin" : string
			Request.TLS => ! 1:9: Request has no field TLS`)
	})
}

type page[T any] struct{ Rows []T }

func TestTypesGetNamesOfTheirOwn(t *testing.T) {
	type Addr struct{ Street string }
	type list struct{ N int }
	e := newEnv[struct {
		A netip.Addr
		B Addr
		C page[url.Userinfo]
		D list
	}](t, rules.Language())
	var names []string
	for _, input := range e.Schema().Inputs {
		names = append(names, input.Type.String())
	}
	want := []string{"Addr", "env_test_Addr", "page_Userinfo", "env_test_list"}
	if !slices.Equal(names, want) {
		t.Errorf("got %q, want %q", names, want)
	}
}

func TestARunAllocatesNothing(t *testing.T) {
	if raceIsOn {
		t.Skip("the race detector empties pools")
	}
	large := sample()
	large.Order.Items = make([]item, 1000)
	check := func(text string, runOnce func(string) func() (bool, error)) {
		once := runOnce(text)
		for range 20 {
			_, err := once()
			must(t, err)
		}
		allocations := testing.AllocsPerRun(100, func() { _, _ = once() })
		if allocations > 0 {
			t.Errorf("%s: %v allocations", text, allocations)
		}
	}
	for _, text := range []string{
		`order.billing.city == "Ulm" && order.shipping.city != "" && order.items[999].price < limit`,
		`order.items.exists(i, i.name == "pot" || i.price > limit) || order.items.size() == 0`,
		`order.labels["a"] == "1" && "z" in order.labels`,
	} {
		check(text, func(text string) func() (bool, error) {
			p, err := env.Compile[bool](newEnv[*facts](t, rules.Language()), text)
			must(t, err)
			return func() (bool, error) { return p.Run(context.Background(), large) }
		})
		check(text, func(text string) func() (bool, error) {
			p, err := env.Compile[bool](newEnv[facts](t, rules.Language()), text)
			must(t, err)
			return func() (bool, error) { return p.Run(context.Background(), *large) }
		})
	}
}

// Each element but the first is out of range, so to read one is an error.
func TestGeneratedCodeReadsOnlyWhatItComesTo(t *testing.T) {
	type big struct {
		List []uint64
		Map  map[string]uint64
	}
	in := big{slices.Repeat([]uint64{math.MaxUint64}, 100_000), map[string]uint64{"a": 1, "b": math.MaxUint64}}
	in.List[0] = 1
	expect(t, newEnv[big](t, rules.Language()), in, `
		List.exists(n, n == 1) && 1 in List && !List.all(n, n > 1) => true : bool
		List[0] + List.size() => 100001 : int
		Map.a + Map.size() + Map.filter(k, k > "a").size() => 4 : int
		List.exists(n, n == 2) => ! 1:1: List[1] is 18446744073709551615, which is outside the range of int
		Map.b => ! 1:1: Map["b"] is 18446744073709551615, which is outside the range of int`)
}

func TestALoopOverGoDataCanBeStopped(t *testing.T) {
	type big struct{ List []int }
	e := newEnv[big](t, rules.Language())
	p, err := env.Compile[bool](e, "List.exists(a, List.exists(b, a < b))")
	must(t, err)
	_, err = p.RunWith(context.Background(), big{make([]int, 100_000)}, lift.Options{Steps: 10_000})
	if !errors.Is(err, lift.ErrStepLimit) {
		t.Errorf("got %v", err)
	}
}

func TestAProgramKeepsNoDataOfItsRuns(t *testing.T) {
	p, err := env.Compile[bool](newEnv[*facts](t, rules.Language()), `order.items.exists(i, i.name == order.labels.a)`)
	must(t, err)
	in := sample()
	root := weak.Make(in)
	items := weak.Make(&in.Order.Items[0])
	_, err = p.Run(context.Background(), in)
	must(t, err)
	runtime.GC()
	if root.Value() != nil || items.Value() != nil {
		t.Error("the data is still alive")
	}
	runtime.KeepAlive(p)
}

func TestAProgramTellsWhatItUses(t *testing.T) {
	inBoth(t, func(t *testing.T, l *lift.Language) {
		e := newEnv[*facts](t, l)
		for text, want := range map[string]string{
			`1`: "; ",
			`order.billing.city == order.shipping?.city ?? "" && order.pickup.zip > 0`: "order; order.billing.city order.pickup.zip order.shipping.city",
			`order.items.exists(i, i.price > limit)`:                                   "limit order; limit order.items order.items[].price",
			`let a = order.billing; a.city`:                                            "order; order.billing order.billing.city",
			`let limit = 1; order.labels.a.size() between limit and 2`:                 "order; order.labels",
			`[order.billing == order.billing, order.billing.zip > 0]`:                  "order; order.billing order.billing.zip",
		} {
			p, err := env.Compile[any](e, text)
			must(t, err)
			got := strings.Join(p.Inputs(), " ") + "; " + strings.Join(p.Fields(), " ")
			if got != want {
				t.Errorf("%s\n got: %s\nwant: %s", text, got, want)
			}
		}
	})
}

func TestOnlyTheGettersOfUsedInputsAreCalled(t *testing.T) {
	var called []string
	getter := func(name string) lift.Var[*facts] {
		return rules.Input(name, rules.AsInt, func(*facts) int64 {
			called = append(called, name)
			return 2
		})
	}
	config := lift.Config[*facts]{Inputs: []lift.Var[*facts]{getter("a"), getter("b"), getter("limit")}}
	p, err := env.CompileWith[int](newEnv[*facts](t, rules.Language()), "limit * a * a + order.billing.zip", config)
	must(t, err)
	got, err := p.Run(context.Background(), sample())
	if err != nil || got != 89081 || !slices.Equal(called, []string{"a", "limit"}) || !slices.Equal(p.Fields(), []string{"a", "limit", "order.billing.zip"}) {
		t.Errorf("got %v, %v, after calls of %v, with the fields %v", got, err, called, p.Fields())
	}
	// The list is checked anew if it has changed.
	config.Inputs[1] = getter("a")
	_, err = rules.Compile("a", rules.AsInt, config)
	if err == nil || err.Error() != `the input "a" is given twice` {
		t.Errorf("got %v", err)
	}
}
