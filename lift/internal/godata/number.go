package godata

import (
	"math"
	"reflect"
	"strconv"
	"unsafe"

	"github.com/slift-lang/slift/lift/internal/chrono"
	"github.com/slift-lang/slift/lift/schema"
	"github.com/slift-lang/slift/lift/term"
)

// This file reads the scalars that Go does not hold as the language does. None is ever rounded to an integer.

// maxExact is the greatest integer up to which a float can hold each.
const maxExact = 1 << 53

func (f *accessor) number(p unsafe.Pointer, at place) term.Value {
	switch f.goType.Kind() {
	case reflect.Int:
		return f.signed(int64(*(*int)(p)), at)
	case reflect.Int8:
		return f.signed(int64(*(*int8)(p)), at)
	case reflect.Int16:
		return f.signed(int64(*(*int16)(p)), at)
	case reflect.Int32:
		return f.signed(int64(*(*int32)(p)), at)
	case reflect.Int64:
		return f.signed(*(*int64)(p), at)
	case reflect.Uint8:
		return f.signed(int64(*(*uint8)(p)), at)
	case reflect.Uint16:
		return f.signed(int64(*(*uint16)(p)), at)
	case reflect.Uint32:
		return f.signed(int64(*(*uint32)(p)), at)
	case reflect.Uint:
		return f.unsigned(uint64(*(*uint)(p)), at)
	case reflect.Uintptr:
		return f.unsigned(uint64(*(*uintptr)(p)), at)
	case reflect.Uint64:
		return f.unsigned(*(*uint64)(p), at)
	case reflect.Float32:
		return f.float(float64(*(*float32)(p)), at)
	}
	return f.float(*(*float64)(p), at)
}

func (f *accessor) signed(i int64, at place) term.Value {
	switch {
	case i < 0 && f.typ.Kind == schema.UintKind:
		panic(outOfRange(at, strconv.FormatInt(i, 10), schema.UintKind))
	case f.base != schema.FloatKind:
		return f.value.OfInt(i)
	case f.typ.Kind != schema.FloatKind && (i > maxExact || i < -maxExact):
		panic(at.fault("is %d, which a float cannot hold exactly", i))
	}
	return f.value.OfFloat(float64(i))
}

func (f *accessor) unsigned(u uint64, at place) term.Value {
	switch {
	case u <= math.MaxInt64:
		return f.signed(int64(u), at)
	case f.base == schema.UintKind:
		return f.value.OfUint(u)
	case f.typ.Kind == schema.FloatKind:
		return f.value.OfFloat(float64(u))
	}
	panic(outOfRange(at, strconv.FormatUint(u, 10), f.base))
}

func (f *accessor) float(x float64, at place) term.Value {
	switch {
	case f.typ.Kind == schema.FloatKind:
		return f.value.OfFloat(x)
	case x != math.Trunc(x):
		panic(at.fault("is %v, not %s", x, describeType(f.typ)))
	case math.Abs(x) >= maxExact:
		// The text that it was decoded from may have been another integer.
		panic(at.fault("is about %v, too large for a float64 to hold exactly; decode JSON with UseNumber", x))
	}
	return f.signed(int64(x), at)
}

func outOfRange(at place, number string, kind schema.Kind) *Fault {
	return at.fault("is %s, which is outside the range of %s", number, kind)
}

// parse reads a text that spells the value.
func (f *accessor) parse(text string, at place) term.Value {
	switch {
	case f.typ.Kind == schema.BoolKind && (text == "true" || text == "false"):
		return f.truth(text == "true")
	case f.typ.Kind == schema.TimeKind && f.goType == numberType:
		panic(at.fault("is a number, not a time"))
	case f.typ.Kind == schema.TimeKind:
		t, err := chrono.ParseTime(text)
		if err != nil {
			panic(at.fault("%v", err))
		}
		return f.value.OfTime(t)
	case f.typ.Kind == schema.DurationKind && f.goType != numberType:
		d, err := chrono.ParseDuration(text)
		if err != nil {
			panic(at.fault("%v", err))
		}
		return f.value.OfDuration(d)
	case f.typ.Kind != schema.BoolKind:
		return f.parseNumber(text, at)
	}
	panic(at.fault("is not %s", describeType(f.typ)))
}

func (f *accessor) parseNumber(text string, at place) term.Value {
	if f.typ.Kind != schema.FloatKind {
		i, err := strconv.ParseInt(text, 10, 64)
		if err == nil {
			return f.signed(i, at)
		}
		u, err := strconv.ParseUint(text, 10, 64)
		if err == nil {
			return f.unsigned(u, at)
		}
	}
	x, err := strconv.ParseFloat(text, 64)
	switch {
	case math.IsInf(x, 0) || f.typ.Kind != schema.FloatKind && math.Abs(x) >= maxExact:
		panic(outOfRange(at, text[:min(len(text), longestShown)], f.base))
	case err != nil:
		panic(at.fault("is not %s", describeType(f.typ)))
	}
	return f.float(x, at)
}
