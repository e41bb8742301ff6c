package prim

import (
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/builtin"
)

// stringFuncs are the functions that search, part, join and recode strings.
func stringFuncs() []*Func {
	one := sorts{text}
	two := sorts{text, text}
	texts := listOf(text)
	return []*Func{
		total("contains", two, boolean, Method2(builtin.Contains)),
		total("startsWith", two, boolean, Method2(builtin.StartsWith)),
		total("endsWith", two, boolean, Method2(builtin.EndsWith)),
		total("indexOf", two, integer, Method2(builtin.IndexOf)),
		total("indexFrom", sorts{text, text, integer}, integer, Method3(builtin.IndexFrom)),
		total("lastIndexOf", two, integer, Method2(builtin.LastIndexOf)),
		partial("codePointAt", sorts{text, integer}, integer, Method2(builtin.CodePointAt)),
		total("fromCodePoint", sorts{integer}, text, Method1(builtin.FromCodePoint)),
		total("split", two, texts, Method2(builtin.Split)),
		total("words", one, texts, Method1(builtin.Words)),
		total("join", sorts{texts, text}, text, Method2(builtin.Join)),
		growing(total("repeat", sorts{text, integer}, text, Method2(builtin.Repeat))),
		total("upper", one, text, Method1(builtin.Upper)),
		total("lower", one, text, Method1(builtin.Lower)),
		total("trimStart", one, text, Method1(builtin.TrimStart)),
		total("trimEnd", one, text, Method1(builtin.TrimEnd)),

		total("byteCount", one, integer, Plain1(builtin.ByteCount)),
		partial("byteAt", sorts{text, integer}, integer, Method2(builtin.ByteAt)),
		partial("byteSlice", sorts{text, integer, integer}, text, Method3(builtin.ByteSlice)),
		total("toBytes", one, listOf(integer), Method1(builtin.ToBytes)),
		total("fromBytes", sorts{listOf(integer)}, text, Method1(builtin.FromBytes)),
		total("isUtf8", one, boolean, Method1(builtin.IsUTF8)),
		total("toHex", one, text, Method1(builtin.ToHex)),
		partial("fromHex", one, text, Method1(builtin.FromHex)),
		total("toBase64", one, text, Method1(builtin.ToBase64)),
		partial("fromBase64", one, text, Method1(builtin.FromBase64)),

		partial("matches", two, boolean, Method2(builtin.Matches)),
		partial("findMatch", two, optionOf(pairOf(integer, text)), Method2(builtin.FindMatch)),
		partial("findGroups", two, optionOf(texts), Method2(builtin.FindGroups)),
		partial("findMatches", two, texts, Method2(builtin.FindMatches)),
		partial("splitMatches", two, texts, Method2(builtin.SplitMatches)),
		partial("replaceMatches", sorts{text, text, text}, text, Method3(builtin.ReplaceMatches)),
		total("quotePattern", one, text, Method1(builtin.QuotePattern)),
	}
}

// listFuncs are the functions that select from, make and order lists.
func listFuncs() []*Func {
	counted := sorts{list, integer}
	return []*Func{
		Nth,
		parametric(total("take", counted, list, Method2(builtin.Take))),
		parametric(total("drop", counted, list, Method2(builtin.Drop))),
		parametric(total("zip", sorts{listOf(sortK), list}, pairs, Method2(builtin.Zip))),
		parametric(total("concat", sorts{listOf(list)}, list, Method1(builtin.Concat))),
		growing(parametric(total("repeat", counted, list, Method2(builtin.RepeatList)))),
		growing(total("range", sorts{integer, integer}, listOf(integer), Method2(builtin.Range))),
		ContainsElement,
		IndexOfElement,
		total("distinct", sorts{list}, list, Method1(builtin.Distinct)),
		total("sorted", sorts{list}, list, Method1(builtin.Sorted)),
		total("sortedByKey", sorts{pairs}, pairs, Method1(builtin.SortedByKey)),
		total("compare", sorts{sortA, sortA}, integer, Method2((*lift.Frame).Compare)),
	}
}

// The functions that compare their second argument with the elements of their first.
var (
	ContainsElement = total("contains", sorts{list, sortA}, boolean, Method2(builtin.ContainsElement))
	IndexOfElement  = total("indexOf", sorts{list, sortA}, integer, Method2(builtin.IndexOfElement))
)
