// Code generated from MetaParser.g4 by ANTLR 4.13.1. DO NOT EDIT.

package parser // MetaParser
import (
	"fmt"
	"strconv"
	"sync"

	"github.com/antlr4-go/antlr/v4"
)

// Suppress unused import errors
var _ = fmt.Printf
var _ = strconv.Itoa
var _ = sync.Once{}

type MetaParser struct {
	*antlr.BaseParser
}

var MetaParserParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func metaparserParserInit() {
	staticData := &MetaParserParserStaticData
	staticData.LiteralNames = []string{
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "", "", "'let'", "", "", "", "", "", "", "", "", "", "", "",
		"", "", "'+'", "'-'", "'*'", "'/'", "'?'", "'~'", "'='", "'|'", "':'",
		"';'", "','", "'('", "')'", "'['", "']'", "'{'", "'}'",
	}
	staticData.SymbolicNames = []string{
		"", "MODULE", "IMPORT", "HIDE", "KEEP", "SORT", "VARIABLE", "BINDS",
		"INTERP", "EXTERN", "EFFECT", "SYNTAX", "ALIAS", "REQUIRE", "OVERRIDE",
		"START", "IMPLICIT", "OVERLOAD", "SHADOWABLE", "SETTING", "AS", "IN",
		"LATER", "AFTER", "LASTING", "INFERRED", "RUN", "CHECK", "IF", "THEN_WORD",
		"ELSE", "SEQUENCE", "FOLD", "NAMING", "FROM", "SUBSTITUTE", "FOR", "LAST_COMMA",
		"LET", "UPPER", "LOWER", "OPERATION", "FRESH", "INT", "FLOAT", "STRING",
		"QUOTATION", "DEFINE", "TRANSLATE", "THEN", "ARROW", "OPERATOR", "PLUS",
		"MINUS", "STAR", "SLASH", "QUESTION", "TILDE", "EQUALS", "BAR", "COLON",
		"SEMICOLON", "COMMA", "LPAREN", "RPAREN", "LBRACKET", "RBRACKET", "LBRACE",
		"RBRACE", "REMARK", "BLANK", "STRAY",
	}
	staticData.RuleNames = []string{
		"declaration", "moduleName", "importItem", "renaming", "sortDecl", "interpDecl",
		"effectDecl", "aliasDecl", "overloadDecl", "typedOperand", "bindsDecl",
		"bindsClause", "syntaxDecl", "item", "group", "definition", "signature",
		"sortTerm", "sortAtom", "body", "part", "opening", "branches", "branch",
		"chain", "application", "atom", "choice", "qualifier", "entry", "substitution",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 71, 587, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15, 7, 15,
		2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7, 20, 2,
		21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 2, 25, 7, 25, 2, 26,
		7, 26, 2, 27, 7, 27, 2, 28, 7, 28, 2, 29, 7, 29, 2, 30, 7, 30, 1, 0, 1,
		0, 1, 0, 1, 0, 1, 0, 1, 0, 5, 0, 69, 8, 0, 10, 0, 12, 0, 72, 9, 0, 1, 0,
		1, 0, 1, 0, 1, 0, 5, 0, 78, 8, 0, 10, 0, 12, 0, 81, 9, 0, 1, 0, 1, 0, 1,
		0, 1, 0, 5, 0, 87, 8, 0, 10, 0, 12, 0, 90, 9, 0, 3, 0, 92, 8, 0, 1, 0,
		1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 5, 0, 101, 8, 0, 10, 0, 12, 0, 104,
		9, 0, 1, 0, 1, 0, 5, 0, 108, 8, 0, 10, 0, 12, 0, 111, 9, 0, 1, 0, 1, 0,
		1, 0, 1, 0, 3, 0, 117, 8, 0, 1, 0, 1, 0, 3, 0, 121, 8, 0, 1, 0, 1, 0, 1,
		0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 3, 0, 134, 8, 0, 1,
		0, 1, 0, 1, 0, 1, 0, 1, 0, 3, 0, 141, 8, 0, 1, 0, 1, 0, 1, 0, 1, 0, 3,
		0, 147, 8, 0, 3, 0, 149, 8, 0, 1, 0, 1, 0, 1, 1, 1, 1, 1, 1, 1, 1, 5, 1,
		157, 8, 1, 10, 1, 12, 1, 160, 9, 1, 3, 1, 162, 8, 1, 1, 2, 1, 2, 1, 2,
		1, 2, 1, 2, 5, 2, 169, 8, 2, 10, 2, 12, 2, 172, 9, 2, 1, 2, 3, 2, 175,
		8, 2, 1, 2, 1, 2, 3, 2, 179, 8, 2, 1, 3, 3, 3, 182, 8, 3, 1, 3, 1, 3, 1,
		3, 1, 3, 1, 4, 1, 4, 1, 4, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1,
		5, 5, 5, 199, 8, 5, 10, 5, 12, 5, 202, 9, 5, 3, 5, 204, 8, 5, 1, 6, 1,
		6, 1, 6, 1, 6, 3, 6, 210, 8, 6, 1, 6, 1, 6, 3, 6, 214, 8, 6, 1, 6, 1, 6,
		3, 6, 218, 8, 6, 1, 7, 1, 7, 1, 7, 5, 7, 223, 8, 7, 10, 7, 12, 7, 226,
		9, 7, 1, 7, 1, 7, 1, 7, 1, 8, 1, 8, 1, 8, 5, 8, 234, 8, 8, 10, 8, 12, 8,
		237, 9, 8, 1, 8, 1, 8, 3, 8, 241, 8, 8, 1, 8, 1, 8, 1, 8, 1, 9, 1, 9, 1,
		9, 1, 9, 1, 9, 1, 9, 1, 9, 3, 9, 253, 8, 9, 1, 10, 1, 10, 1, 10, 5, 10,
		258, 8, 10, 10, 10, 12, 10, 261, 9, 10, 1, 10, 1, 10, 1, 10, 1, 10, 5,
		10, 267, 8, 10, 10, 10, 12, 10, 270, 9, 10, 1, 11, 4, 11, 273, 8, 11, 11,
		11, 12, 11, 274, 1, 11, 1, 11, 3, 11, 279, 8, 11, 1, 11, 1, 11, 1, 11,
		4, 11, 284, 8, 11, 11, 11, 12, 11, 285, 3, 11, 288, 8, 11, 1, 12, 1, 12,
		1, 12, 5, 12, 293, 8, 12, 10, 12, 12, 12, 296, 9, 12, 1, 12, 1, 12, 4,
		12, 300, 8, 12, 11, 12, 12, 12, 301, 1, 12, 1, 12, 3, 12, 306, 8, 12, 1,
		12, 1, 12, 3, 12, 310, 8, 12, 1, 13, 3, 13, 313, 8, 13, 1, 13, 1, 13, 1,
		13, 1, 13, 1, 13, 1, 13, 1, 13, 4, 13, 322, 8, 13, 11, 13, 12, 13, 323,
		1, 13, 3, 13, 327, 8, 13, 1, 13, 3, 13, 330, 8, 13, 1, 14, 1, 14, 4, 14,
		334, 8, 14, 11, 14, 12, 14, 335, 1, 14, 1, 14, 3, 14, 340, 8, 14, 1, 14,
		1, 14, 1, 14, 1, 15, 1, 15, 1, 15, 1, 15, 5, 15, 349, 8, 15, 10, 15, 12,
		15, 352, 9, 15, 1, 15, 1, 15, 3, 15, 356, 8, 15, 1, 15, 1, 15, 3, 15, 360,
		8, 15, 1, 16, 1, 16, 1, 16, 5, 16, 365, 8, 16, 10, 16, 12, 16, 368, 9,
		16, 1, 17, 3, 17, 371, 8, 17, 1, 17, 4, 17, 374, 8, 17, 11, 17, 12, 17,
		375, 1, 18, 1, 18, 1, 18, 1, 18, 1, 18, 1, 18, 1, 18, 1, 18, 1, 18, 1,
		18, 5, 18, 388, 8, 18, 10, 18, 12, 18, 391, 9, 18, 1, 18, 3, 18, 394, 8,
		18, 3, 18, 396, 8, 18, 1, 18, 3, 18, 399, 8, 18, 1, 19, 1, 19, 1, 19, 5,
		19, 404, 8, 19, 10, 19, 12, 19, 407, 9, 19, 1, 20, 5, 20, 410, 8, 20, 10,
		20, 12, 20, 413, 9, 20, 1, 20, 1, 20, 5, 20, 417, 8, 20, 10, 20, 12, 20,
		420, 9, 20, 1, 21, 1, 21, 1, 21, 1, 21, 1, 21, 5, 21, 427, 8, 21, 10, 21,
		12, 21, 430, 9, 21, 1, 21, 1, 21, 1, 21, 1, 21, 3, 21, 436, 8, 21, 1, 22,
		1, 22, 1, 22, 1, 22, 1, 22, 5, 22, 443, 8, 22, 10, 22, 12, 22, 446, 9,
		22, 1, 22, 3, 22, 449, 8, 22, 1, 22, 1, 22, 1, 23, 1, 23, 1, 23, 5, 23,
		456, 8, 23, 10, 23, 12, 23, 459, 9, 23, 1, 23, 1, 23, 1, 23, 1, 24, 1,
		24, 1, 24, 5, 24, 467, 8, 24, 10, 24, 12, 24, 470, 9, 24, 1, 25, 5, 25,
		473, 8, 25, 10, 25, 12, 25, 476, 9, 25, 1, 25, 4, 25, 479, 8, 25, 11, 25,
		12, 25, 480, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 1, 26, 5, 26, 490,
		8, 26, 10, 26, 12, 26, 493, 9, 26, 1, 26, 3, 26, 496, 8, 26, 3, 26, 498,
		8, 26, 3, 26, 500, 8, 26, 1, 26, 1, 26, 3, 26, 504, 8, 26, 1, 26, 1, 26,
		1, 26, 1, 26, 1, 26, 1, 26, 5, 26, 512, 8, 26, 10, 26, 12, 26, 515, 9,
		26, 1, 26, 1, 26, 5, 26, 519, 8, 26, 10, 26, 12, 26, 522, 9, 26, 3, 26,
		524, 8, 26, 1, 26, 3, 26, 527, 8, 26, 3, 26, 529, 8, 26, 1, 26, 1, 26,
		1, 26, 1, 26, 1, 26, 5, 26, 536, 8, 26, 10, 26, 12, 26, 539, 9, 26, 1,
		26, 1, 26, 1, 26, 3, 26, 544, 8, 26, 3, 26, 546, 8, 26, 1, 26, 3, 26, 549,
		8, 26, 1, 26, 5, 26, 552, 8, 26, 10, 26, 12, 26, 555, 9, 26, 1, 27, 1,
		27, 1, 27, 5, 27, 560, 8, 27, 10, 27, 12, 27, 563, 9, 27, 1, 28, 3, 28,
		566, 8, 28, 1, 28, 1, 28, 1, 28, 1, 28, 3, 28, 572, 8, 28, 1, 28, 3, 28,
		575, 8, 28, 1, 29, 1, 29, 1, 29, 1, 29, 1, 30, 1, 30, 1, 30, 1, 30, 1,
		30, 1, 30, 1, 30, 0, 0, 31, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22,
		24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 46, 48, 50, 52, 54, 56, 58,
		60, 0, 9, 2, 0, 39, 40, 45, 46, 1, 0, 39, 40, 2, 0, 39, 40, 43, 43, 2,
		0, 5, 5, 10, 10, 3, 0, 52, 52, 54, 54, 56, 56, 1, 0, 47, 48, 1, 0, 29,
		31, 1, 0, 51, 55, 1, 0, 39, 46, 668, 0, 148, 1, 0, 0, 0, 2, 161, 1, 0,
		0, 0, 4, 163, 1, 0, 0, 0, 6, 181, 1, 0, 0, 0, 8, 187, 1, 0, 0, 0, 10, 190,
		1, 0, 0, 0, 12, 205, 1, 0, 0, 0, 14, 219, 1, 0, 0, 0, 16, 230, 1, 0, 0,
		0, 18, 252, 1, 0, 0, 0, 20, 254, 1, 0, 0, 0, 22, 272, 1, 0, 0, 0, 24, 289,
		1, 0, 0, 0, 26, 312, 1, 0, 0, 0, 28, 331, 1, 0, 0, 0, 30, 344, 1, 0, 0,
		0, 32, 361, 1, 0, 0, 0, 34, 370, 1, 0, 0, 0, 36, 398, 1, 0, 0, 0, 38, 400,
		1, 0, 0, 0, 40, 411, 1, 0, 0, 0, 42, 435, 1, 0, 0, 0, 44, 437, 1, 0, 0,
		0, 46, 452, 1, 0, 0, 0, 48, 463, 1, 0, 0, 0, 50, 474, 1, 0, 0, 0, 52, 548,
		1, 0, 0, 0, 54, 556, 1, 0, 0, 0, 56, 565, 1, 0, 0, 0, 58, 576, 1, 0, 0,
		0, 60, 580, 1, 0, 0, 0, 62, 63, 5, 1, 0, 0, 63, 149, 3, 2, 1, 0, 64, 65,
		5, 2, 0, 0, 65, 70, 3, 4, 2, 0, 66, 67, 5, 62, 0, 0, 67, 69, 3, 4, 2, 0,
		68, 66, 1, 0, 0, 0, 69, 72, 1, 0, 0, 0, 70, 68, 1, 0, 0, 0, 70, 71, 1,
		0, 0, 0, 71, 149, 1, 0, 0, 0, 72, 70, 1, 0, 0, 0, 73, 74, 5, 3, 0, 0, 74,
		79, 3, 2, 1, 0, 75, 76, 5, 62, 0, 0, 76, 78, 3, 2, 1, 0, 77, 75, 1, 0,
		0, 0, 78, 81, 1, 0, 0, 0, 79, 77, 1, 0, 0, 0, 79, 80, 1, 0, 0, 0, 80, 149,
		1, 0, 0, 0, 81, 79, 1, 0, 0, 0, 82, 91, 5, 4, 0, 0, 83, 88, 3, 2, 1, 0,
		84, 85, 5, 62, 0, 0, 85, 87, 3, 2, 1, 0, 86, 84, 1, 0, 0, 0, 87, 90, 1,
		0, 0, 0, 88, 86, 1, 0, 0, 0, 88, 89, 1, 0, 0, 0, 89, 92, 1, 0, 0, 0, 90,
		88, 1, 0, 0, 0, 91, 83, 1, 0, 0, 0, 91, 92, 1, 0, 0, 0, 92, 149, 1, 0,
		0, 0, 93, 149, 5, 18, 0, 0, 94, 95, 5, 6, 0, 0, 95, 149, 5, 39, 0, 0, 96,
		97, 5, 16, 0, 0, 97, 102, 5, 40, 0, 0, 98, 99, 5, 62, 0, 0, 99, 101, 5,
		40, 0, 0, 100, 98, 1, 0, 0, 0, 101, 104, 1, 0, 0, 0, 102, 100, 1, 0, 0,
		0, 102, 103, 1, 0, 0, 0, 103, 149, 1, 0, 0, 0, 104, 102, 1, 0, 0, 0, 105,
		109, 5, 19, 0, 0, 106, 108, 7, 0, 0, 0, 107, 106, 1, 0, 0, 0, 108, 111,
		1, 0, 0, 0, 109, 107, 1, 0, 0, 0, 109, 110, 1, 0, 0, 0, 110, 149, 1, 0,
		0, 0, 111, 109, 1, 0, 0, 0, 112, 113, 5, 15, 0, 0, 113, 116, 5, 39, 0,
		0, 114, 115, 5, 26, 0, 0, 115, 117, 5, 39, 0, 0, 116, 114, 1, 0, 0, 0,
		116, 117, 1, 0, 0, 0, 117, 120, 1, 0, 0, 0, 118, 119, 5, 27, 0, 0, 119,
		121, 7, 1, 0, 0, 120, 118, 1, 0, 0, 0, 120, 121, 1, 0, 0, 0, 121, 149,
		1, 0, 0, 0, 122, 149, 3, 8, 4, 0, 123, 149, 3, 10, 5, 0, 124, 149, 3, 12,
		6, 0, 125, 149, 3, 20, 10, 0, 126, 149, 3, 24, 12, 0, 127, 149, 3, 14,
		7, 0, 128, 149, 3, 16, 8, 0, 129, 149, 3, 30, 15, 0, 130, 133, 5, 9, 0,
		0, 131, 134, 3, 12, 6, 0, 132, 134, 3, 30, 15, 0, 133, 131, 1, 0, 0, 0,
		133, 132, 1, 0, 0, 0, 134, 149, 1, 0, 0, 0, 135, 140, 5, 13, 0, 0, 136,
		141, 3, 8, 4, 0, 137, 141, 3, 10, 5, 0, 138, 141, 3, 12, 6, 0, 139, 141,
		3, 30, 15, 0, 140, 136, 1, 0, 0, 0, 140, 137, 1, 0, 0, 0, 140, 138, 1,
		0, 0, 0, 140, 139, 1, 0, 0, 0, 141, 149, 1, 0, 0, 0, 142, 146, 5, 14, 0,
		0, 143, 147, 3, 24, 12, 0, 144, 147, 3, 14, 7, 0, 145, 147, 3, 30, 15,
		0, 146, 143, 1, 0, 0, 0, 146, 144, 1, 0, 0, 0, 146, 145, 1, 0, 0, 0, 147,
		149, 1, 0, 0, 0, 148, 62, 1, 0, 0, 0, 148, 64, 1, 0, 0, 0, 148, 73, 1,
		0, 0, 0, 148, 82, 1, 0, 0, 0, 148, 93, 1, 0, 0, 0, 148, 94, 1, 0, 0, 0,
		148, 96, 1, 0, 0, 0, 148, 105, 1, 0, 0, 0, 148, 112, 1, 0, 0, 0, 148, 122,
		1, 0, 0, 0, 148, 123, 1, 0, 0, 0, 148, 124, 1, 0, 0, 0, 148, 125, 1, 0,
		0, 0, 148, 126, 1, 0, 0, 0, 148, 127, 1, 0, 0, 0, 148, 128, 1, 0, 0, 0,
		148, 129, 1, 0, 0, 0, 148, 130, 1, 0, 0, 0, 148, 135, 1, 0, 0, 0, 148,
		142, 1, 0, 0, 0, 149, 150, 1, 0, 0, 0, 150, 151, 5, 0, 0, 1, 151, 1, 1,
		0, 0, 0, 152, 162, 5, 45, 0, 0, 153, 158, 7, 1, 0, 0, 154, 155, 5, 53,
		0, 0, 155, 157, 7, 2, 0, 0, 156, 154, 1, 0, 0, 0, 157, 160, 1, 0, 0, 0,
		158, 156, 1, 0, 0, 0, 158, 159, 1, 0, 0, 0, 159, 162, 1, 0, 0, 0, 160,
		158, 1, 0, 0, 0, 161, 152, 1, 0, 0, 0, 161, 153, 1, 0, 0, 0, 162, 3, 1,
		0, 0, 0, 163, 178, 3, 2, 1, 0, 164, 165, 5, 63, 0, 0, 165, 170, 3, 6, 3,
		0, 166, 167, 5, 62, 0, 0, 167, 169, 3, 6, 3, 0, 168, 166, 1, 0, 0, 0, 169,
		172, 1, 0, 0, 0, 170, 168, 1, 0, 0, 0, 170, 171, 1, 0, 0, 0, 171, 174,
		1, 0, 0, 0, 172, 170, 1, 0, 0, 0, 173, 175, 5, 37, 0, 0, 174, 173, 1, 0,
		0, 0, 174, 175, 1, 0, 0, 0, 175, 176, 1, 0, 0, 0, 176, 177, 5, 64, 0, 0,
		177, 179, 1, 0, 0, 0, 178, 164, 1, 0, 0, 0, 178, 179, 1, 0, 0, 0, 179,
		5, 1, 0, 0, 0, 180, 182, 7, 3, 0, 0, 181, 180, 1, 0, 0, 0, 181, 182, 1,
		0, 0, 0, 182, 183, 1, 0, 0, 0, 183, 184, 7, 1, 0, 0, 184, 185, 5, 20, 0,
		0, 185, 186, 7, 1, 0, 0, 186, 7, 1, 0, 0, 0, 187, 188, 5, 5, 0, 0, 188,
		189, 5, 39, 0, 0, 189, 9, 1, 0, 0, 0, 190, 191, 5, 8, 0, 0, 191, 203, 5,
		39, 0, 0, 192, 193, 5, 60, 0, 0, 193, 204, 3, 32, 16, 0, 194, 195, 5, 23,
		0, 0, 195, 200, 5, 39, 0, 0, 196, 197, 5, 62, 0, 0, 197, 199, 5, 39, 0,
		0, 198, 196, 1, 0, 0, 0, 199, 202, 1, 0, 0, 0, 200, 198, 1, 0, 0, 0, 200,
		201, 1, 0, 0, 0, 201, 204, 1, 0, 0, 0, 202, 200, 1, 0, 0, 0, 203, 192,
		1, 0, 0, 0, 203, 194, 1, 0, 0, 0, 204, 11, 1, 0, 0, 0, 205, 206, 5, 10,
		0, 0, 206, 207, 5, 40, 0, 0, 207, 209, 5, 60, 0, 0, 208, 210, 5, 24, 0,
		0, 209, 208, 1, 0, 0, 0, 209, 210, 1, 0, 0, 0, 210, 211, 1, 0, 0, 0, 211,
		213, 5, 39, 0, 0, 212, 214, 3, 34, 17, 0, 213, 212, 1, 0, 0, 0, 213, 214,
		1, 0, 0, 0, 214, 217, 1, 0, 0, 0, 215, 216, 5, 58, 0, 0, 216, 218, 3, 38,
		19, 0, 217, 215, 1, 0, 0, 0, 217, 218, 1, 0, 0, 0, 218, 13, 1, 0, 0, 0,
		219, 220, 5, 12, 0, 0, 220, 224, 5, 39, 0, 0, 221, 223, 3, 52, 26, 0, 222,
		221, 1, 0, 0, 0, 223, 226, 1, 0, 0, 0, 224, 222, 1, 0, 0, 0, 224, 225,
		1, 0, 0, 0, 225, 227, 1, 0, 0, 0, 226, 224, 1, 0, 0, 0, 227, 228, 5, 58,
		0, 0, 228, 229, 3, 38, 19, 0, 229, 15, 1, 0, 0, 0, 230, 231, 5, 17, 0,
		0, 231, 235, 5, 39, 0, 0, 232, 234, 3, 18, 9, 0, 233, 232, 1, 0, 0, 0,
		234, 237, 1, 0, 0, 0, 235, 233, 1, 0, 0, 0, 235, 236, 1, 0, 0, 0, 236,
		240, 1, 0, 0, 0, 237, 235, 1, 0, 0, 0, 238, 239, 5, 59, 0, 0, 239, 241,
		3, 38, 19, 0, 240, 238, 1, 0, 0, 0, 240, 241, 1, 0, 0, 0, 241, 242, 1,
		0, 0, 0, 242, 243, 5, 48, 0, 0, 243, 244, 3, 38, 19, 0, 244, 17, 1, 0,
		0, 0, 245, 253, 5, 40, 0, 0, 246, 247, 5, 63, 0, 0, 247, 248, 5, 40, 0,
		0, 248, 249, 5, 60, 0, 0, 249, 250, 3, 48, 24, 0, 250, 251, 5, 64, 0, 0,
		251, 253, 1, 0, 0, 0, 252, 245, 1, 0, 0, 0, 252, 246, 1, 0, 0, 0, 253,
		19, 1, 0, 0, 0, 254, 255, 5, 7, 0, 0, 255, 259, 5, 39, 0, 0, 256, 258,
		5, 40, 0, 0, 257, 256, 1, 0, 0, 0, 258, 261, 1, 0, 0, 0, 259, 257, 1, 0,
		0, 0, 259, 260, 1, 0, 0, 0, 260, 262, 1, 0, 0, 0, 261, 259, 1, 0, 0, 0,
		262, 263, 5, 60, 0, 0, 263, 268, 3, 22, 11, 0, 264, 265, 5, 62, 0, 0, 265,
		267, 3, 22, 11, 0, 266, 264, 1, 0, 0, 0, 267, 270, 1, 0, 0, 0, 268, 266,
		1, 0, 0, 0, 268, 269, 1, 0, 0, 0, 269, 21, 1, 0, 0, 0, 270, 268, 1, 0,
		0, 0, 271, 273, 5, 40, 0, 0, 272, 271, 1, 0, 0, 0, 273, 274, 1, 0, 0, 0,
		274, 272, 1, 0, 0, 0, 274, 275, 1, 0, 0, 0, 275, 287, 1, 0, 0, 0, 276,
		278, 5, 21, 0, 0, 277, 279, 5, 22, 0, 0, 278, 277, 1, 0, 0, 0, 278, 279,
		1, 0, 0, 0, 279, 280, 1, 0, 0, 0, 280, 288, 5, 40, 0, 0, 281, 283, 5, 60,
		0, 0, 282, 284, 5, 39, 0, 0, 283, 282, 1, 0, 0, 0, 284, 285, 1, 0, 0, 0,
		285, 283, 1, 0, 0, 0, 285, 286, 1, 0, 0, 0, 286, 288, 1, 0, 0, 0, 287,
		276, 1, 0, 0, 0, 287, 281, 1, 0, 0, 0, 287, 288, 1, 0, 0, 0, 288, 23, 1,
		0, 0, 0, 289, 290, 5, 11, 0, 0, 290, 294, 5, 39, 0, 0, 291, 293, 3, 52,
		26, 0, 292, 291, 1, 0, 0, 0, 293, 296, 1, 0, 0, 0, 294, 292, 1, 0, 0, 0,
		294, 295, 1, 0, 0, 0, 295, 297, 1, 0, 0, 0, 296, 294, 1, 0, 0, 0, 297,
		299, 5, 58, 0, 0, 298, 300, 3, 26, 13, 0, 299, 298, 1, 0, 0, 0, 300, 301,
		1, 0, 0, 0, 301, 299, 1, 0, 0, 0, 301, 302, 1, 0, 0, 0, 302, 309, 1, 0,
		0, 0, 303, 305, 5, 65, 0, 0, 304, 306, 5, 40, 0, 0, 305, 304, 1, 0, 0,
		0, 305, 306, 1, 0, 0, 0, 306, 307, 1, 0, 0, 0, 307, 308, 5, 43, 0, 0, 308,
		310, 5, 66, 0, 0, 309, 303, 1, 0, 0, 0, 309, 310, 1, 0, 0, 0, 310, 25,
		1, 0, 0, 0, 311, 313, 5, 57, 0, 0, 312, 311, 1, 0, 0, 0, 312, 313, 1, 0,
		0, 0, 313, 329, 1, 0, 0, 0, 314, 330, 5, 45, 0, 0, 315, 326, 5, 40, 0,
		0, 316, 327, 5, 46, 0, 0, 317, 318, 5, 58, 0, 0, 318, 327, 3, 28, 14, 0,
		319, 321, 5, 63, 0, 0, 320, 322, 5, 40, 0, 0, 321, 320, 1, 0, 0, 0, 322,
		323, 1, 0, 0, 0, 323, 321, 1, 0, 0, 0, 323, 324, 1, 0, 0, 0, 324, 325,
		1, 0, 0, 0, 325, 327, 5, 64, 0, 0, 326, 316, 1, 0, 0, 0, 326, 317, 1, 0,
		0, 0, 326, 319, 1, 0, 0, 0, 326, 327, 1, 0, 0, 0, 327, 330, 1, 0, 0, 0,
		328, 330, 3, 28, 14, 0, 329, 314, 1, 0, 0, 0, 329, 315, 1, 0, 0, 0, 329,
		328, 1, 0, 0, 0, 330, 27, 1, 0, 0, 0, 331, 333, 5, 67, 0, 0, 332, 334,
		3, 26, 13, 0, 333, 332, 1, 0, 0, 0, 334, 335, 1, 0, 0, 0, 335, 333, 1,
		0, 0, 0, 335, 336, 1, 0, 0, 0, 336, 339, 1, 0, 0, 0, 337, 338, 5, 55, 0,
		0, 338, 340, 5, 45, 0, 0, 339, 337, 1, 0, 0, 0, 339, 340, 1, 0, 0, 0, 340,
		341, 1, 0, 0, 0, 341, 342, 5, 68, 0, 0, 342, 343, 7, 4, 0, 0, 343, 29,
		1, 0, 0, 0, 344, 359, 7, 1, 0, 0, 345, 346, 5, 60, 0, 0, 346, 360, 3, 32,
		16, 0, 347, 349, 3, 52, 26, 0, 348, 347, 1, 0, 0, 0, 349, 352, 1, 0, 0,
		0, 350, 348, 1, 0, 0, 0, 350, 351, 1, 0, 0, 0, 351, 355, 1, 0, 0, 0, 352,
		350, 1, 0, 0, 0, 353, 354, 5, 59, 0, 0, 354, 356, 3, 38, 19, 0, 355, 353,
		1, 0, 0, 0, 355, 356, 1, 0, 0, 0, 356, 357, 1, 0, 0, 0, 357, 358, 7, 5,
		0, 0, 358, 360, 3, 38, 19, 0, 359, 345, 1, 0, 0, 0, 359, 350, 1, 0, 0,
		0, 360, 31, 1, 0, 0, 0, 361, 366, 3, 34, 17, 0, 362, 363, 5, 50, 0, 0,
		363, 365, 3, 34, 17, 0, 364, 362, 1, 0, 0, 0, 365, 368, 1, 0, 0, 0, 366,
		364, 1, 0, 0, 0, 366, 367, 1, 0, 0, 0, 367, 33, 1, 0, 0, 0, 368, 366, 1,
		0, 0, 0, 369, 371, 5, 25, 0, 0, 370, 369, 1, 0, 0, 0, 370, 371, 1, 0, 0,
		0, 371, 373, 1, 0, 0, 0, 372, 374, 3, 36, 18, 0, 373, 372, 1, 0, 0, 0,
		374, 375, 1, 0, 0, 0, 375, 373, 1, 0, 0, 0, 375, 376, 1, 0, 0, 0, 376,
		35, 1, 0, 0, 0, 377, 399, 5, 39, 0, 0, 378, 399, 5, 40, 0, 0, 379, 380,
		5, 65, 0, 0, 380, 381, 3, 34, 17, 0, 381, 382, 5, 66, 0, 0, 382, 399, 1,
		0, 0, 0, 383, 395, 5, 63, 0, 0, 384, 389, 3, 34, 17, 0, 385, 386, 5, 62,
		0, 0, 386, 388, 3, 34, 17, 0, 387, 385, 1, 0, 0, 0, 388, 391, 1, 0, 0,
		0, 389, 387, 1, 0, 0, 0, 389, 390, 1, 0, 0, 0, 390, 393, 1, 0, 0, 0, 391,
		389, 1, 0, 0, 0, 392, 394, 5, 37, 0, 0, 393, 392, 1, 0, 0, 0, 393, 394,
		1, 0, 0, 0, 394, 396, 1, 0, 0, 0, 395, 384, 1, 0, 0, 0, 395, 396, 1, 0,
		0, 0, 396, 397, 1, 0, 0, 0, 397, 399, 5, 64, 0, 0, 398, 377, 1, 0, 0, 0,
		398, 378, 1, 0, 0, 0, 398, 379, 1, 0, 0, 0, 398, 383, 1, 0, 0, 0, 399,
		37, 1, 0, 0, 0, 400, 405, 3, 40, 20, 0, 401, 402, 7, 6, 0, 0, 402, 404,
		3, 40, 20, 0, 403, 401, 1, 0, 0, 0, 404, 407, 1, 0, 0, 0, 405, 403, 1,
		0, 0, 0, 405, 406, 1, 0, 0, 0, 406, 39, 1, 0, 0, 0, 407, 405, 1, 0, 0,
		0, 408, 410, 3, 42, 21, 0, 409, 408, 1, 0, 0, 0, 410, 413, 1, 0, 0, 0,
		411, 409, 1, 0, 0, 0, 411, 412, 1, 0, 0, 0, 412, 414, 1, 0, 0, 0, 413,
		411, 1, 0, 0, 0, 414, 418, 3, 48, 24, 0, 415, 417, 3, 44, 22, 0, 416, 415,
		1, 0, 0, 0, 417, 420, 1, 0, 0, 0, 418, 416, 1, 0, 0, 0, 418, 419, 1, 0,
		0, 0, 419, 41, 1, 0, 0, 0, 420, 418, 1, 0, 0, 0, 421, 436, 5, 28, 0, 0,
		422, 423, 5, 38, 0, 0, 423, 428, 3, 48, 24, 0, 424, 425, 5, 59, 0, 0, 425,
		427, 3, 48, 24, 0, 426, 424, 1, 0, 0, 0, 427, 430, 1, 0, 0, 0, 428, 426,
		1, 0, 0, 0, 428, 429, 1, 0, 0, 0, 429, 431, 1, 0, 0, 0, 430, 428, 1, 0,
		0, 0, 431, 432, 5, 58, 0, 0, 432, 433, 3, 38, 19, 0, 433, 434, 5, 61, 0,
		0, 434, 436, 1, 0, 0, 0, 435, 421, 1, 0, 0, 0, 435, 422, 1, 0, 0, 0, 436,
		43, 1, 0, 0, 0, 437, 438, 5, 60, 0, 0, 438, 439, 5, 63, 0, 0, 439, 444,
		3, 46, 23, 0, 440, 441, 5, 62, 0, 0, 441, 443, 3, 46, 23, 0, 442, 440,
		1, 0, 0, 0, 443, 446, 1, 0, 0, 0, 444, 442, 1, 0, 0, 0, 444, 445, 1, 0,
		0, 0, 445, 448, 1, 0, 0, 0, 446, 444, 1, 0, 0, 0, 447, 449, 5, 37, 0, 0,
		448, 447, 1, 0, 0, 0, 448, 449, 1, 0, 0, 0, 449, 450, 1, 0, 0, 0, 450,
		451, 5, 64, 0, 0, 451, 45, 1, 0, 0, 0, 452, 457, 3, 48, 24, 0, 453, 454,
		5, 59, 0, 0, 454, 456, 3, 38, 19, 0, 455, 453, 1, 0, 0, 0, 456, 459, 1,
		0, 0, 0, 457, 455, 1, 0, 0, 0, 457, 458, 1, 0, 0, 0, 458, 460, 1, 0, 0,
		0, 459, 457, 1, 0, 0, 0, 460, 461, 5, 49, 0, 0, 461, 462, 3, 38, 19, 0,
		462, 47, 1, 0, 0, 0, 463, 468, 3, 50, 25, 0, 464, 465, 7, 7, 0, 0, 465,
		467, 3, 50, 25, 0, 466, 464, 1, 0, 0, 0, 467, 470, 1, 0, 0, 0, 468, 466,
		1, 0, 0, 0, 468, 469, 1, 0, 0, 0, 469, 49, 1, 0, 0, 0, 470, 468, 1, 0,
		0, 0, 471, 473, 5, 53, 0, 0, 472, 471, 1, 0, 0, 0, 473, 476, 1, 0, 0, 0,
		474, 472, 1, 0, 0, 0, 474, 475, 1, 0, 0, 0, 475, 478, 1, 0, 0, 0, 476,
		474, 1, 0, 0, 0, 477, 479, 3, 52, 26, 0, 478, 477, 1, 0, 0, 0, 479, 480,
		1, 0, 0, 0, 480, 478, 1, 0, 0, 0, 480, 481, 1, 0, 0, 0, 481, 51, 1, 0,
		0, 0, 482, 549, 7, 8, 0, 0, 483, 499, 5, 63, 0, 0, 484, 497, 3, 54, 27,
		0, 485, 486, 5, 49, 0, 0, 486, 498, 3, 38, 19, 0, 487, 488, 5, 62, 0, 0,
		488, 490, 3, 54, 27, 0, 489, 487, 1, 0, 0, 0, 490, 493, 1, 0, 0, 0, 491,
		489, 1, 0, 0, 0, 491, 492, 1, 0, 0, 0, 492, 495, 1, 0, 0, 0, 493, 491,
		1, 0, 0, 0, 494, 496, 5, 37, 0, 0, 495, 494, 1, 0, 0, 0, 495, 496, 1, 0,
		0, 0, 496, 498, 1, 0, 0, 0, 497, 485, 1, 0, 0, 0, 497, 491, 1, 0, 0, 0,
		498, 500, 1, 0, 0, 0, 499, 484, 1, 0, 0, 0, 499, 500, 1, 0, 0, 0, 500,
		501, 1, 0, 0, 0, 501, 549, 5, 64, 0, 0, 502, 504, 5, 32, 0, 0, 503, 502,
		1, 0, 0, 0, 503, 504, 1, 0, 0, 0, 504, 505, 1, 0, 0, 0, 505, 528, 5, 65,
		0, 0, 506, 523, 3, 38, 19, 0, 507, 508, 5, 59, 0, 0, 508, 513, 3, 56, 28,
		0, 509, 510, 5, 62, 0, 0, 510, 512, 3, 56, 28, 0, 511, 509, 1, 0, 0, 0,
		512, 515, 1, 0, 0, 0, 513, 511, 1, 0, 0, 0, 513, 514, 1, 0, 0, 0, 514,
		524, 1, 0, 0, 0, 515, 513, 1, 0, 0, 0, 516, 517, 5, 62, 0, 0, 517, 519,
		3, 38, 19, 0, 518, 516, 1, 0, 0, 0, 519, 522, 1, 0, 0, 0, 520, 518, 1,
		0, 0, 0, 520, 521, 1, 0, 0, 0, 521, 524, 1, 0, 0, 0, 522, 520, 1, 0, 0,
		0, 523, 507, 1, 0, 0, 0, 523, 520, 1, 0, 0, 0, 524, 526, 1, 0, 0, 0, 525,
		527, 5, 37, 0, 0, 526, 525, 1, 0, 0, 0, 526, 527, 1, 0, 0, 0, 527, 529,
		1, 0, 0, 0, 528, 506, 1, 0, 0, 0, 528, 529, 1, 0, 0, 0, 529, 530, 1, 0,
		0, 0, 530, 549, 5, 66, 0, 0, 531, 545, 5, 67, 0, 0, 532, 537, 3, 58, 29,
		0, 533, 534, 5, 62, 0, 0, 534, 536, 3, 58, 29, 0, 535, 533, 1, 0, 0, 0,
		536, 539, 1, 0, 0, 0, 537, 535, 1, 0, 0, 0, 537, 538, 1, 0, 0, 0, 538,
		543, 1, 0, 0, 0, 539, 537, 1, 0, 0, 0, 540, 541, 5, 59, 0, 0, 541, 544,
		3, 38, 19, 0, 542, 544, 5, 37, 0, 0, 543, 540, 1, 0, 0, 0, 543, 542, 1,
		0, 0, 0, 543, 544, 1, 0, 0, 0, 544, 546, 1, 0, 0, 0, 545, 532, 1, 0, 0,
		0, 545, 546, 1, 0, 0, 0, 546, 547, 1, 0, 0, 0, 547, 549, 5, 68, 0, 0, 548,
		482, 1, 0, 0, 0, 548, 483, 1, 0, 0, 0, 548, 503, 1, 0, 0, 0, 548, 531,
		1, 0, 0, 0, 549, 553, 1, 0, 0, 0, 550, 552, 3, 60, 30, 0, 551, 550, 1,
		0, 0, 0, 552, 555, 1, 0, 0, 0, 553, 551, 1, 0, 0, 0, 553, 554, 1, 0, 0,
		0, 554, 53, 1, 0, 0, 0, 555, 553, 1, 0, 0, 0, 556, 561, 3, 38, 19, 0, 557,
		558, 5, 59, 0, 0, 558, 560, 3, 38, 19, 0, 559, 557, 1, 0, 0, 0, 560, 563,
		1, 0, 0, 0, 561, 559, 1, 0, 0, 0, 561, 562, 1, 0, 0, 0, 562, 55, 1, 0,
		0, 0, 563, 561, 1, 0, 0, 0, 564, 566, 5, 33, 0, 0, 565, 564, 1, 0, 0, 0,
		565, 566, 1, 0, 0, 0, 566, 567, 1, 0, 0, 0, 567, 574, 3, 38, 19, 0, 568,
		569, 5, 34, 0, 0, 569, 572, 5, 53, 0, 0, 570, 572, 5, 58, 0, 0, 571, 568,
		1, 0, 0, 0, 571, 570, 1, 0, 0, 0, 572, 573, 1, 0, 0, 0, 573, 575, 3, 38,
		19, 0, 574, 571, 1, 0, 0, 0, 574, 575, 1, 0, 0, 0, 575, 57, 1, 0, 0, 0,
		576, 577, 3, 48, 24, 0, 577, 578, 5, 58, 0, 0, 578, 579, 3, 38, 19, 0,
		579, 59, 1, 0, 0, 0, 580, 581, 5, 35, 0, 0, 581, 582, 3, 38, 19, 0, 582,
		583, 5, 36, 0, 0, 583, 584, 3, 38, 19, 0, 584, 585, 5, 66, 0, 0, 585, 61,
		1, 0, 0, 0, 83, 70, 79, 88, 91, 102, 109, 116, 120, 133, 140, 146, 148,
		158, 161, 170, 174, 178, 181, 200, 203, 209, 213, 217, 224, 235, 240, 252,
		259, 268, 274, 278, 285, 287, 294, 301, 305, 309, 312, 323, 326, 329, 335,
		339, 350, 355, 359, 366, 370, 375, 389, 393, 395, 398, 405, 411, 418, 428,
		435, 444, 448, 457, 468, 474, 480, 491, 495, 497, 499, 503, 513, 520, 523,
		526, 528, 537, 543, 545, 548, 553, 561, 565, 571, 574,
	}
	deserializer := antlr.NewATNDeserializer(nil)
	staticData.atn = deserializer.Deserialize(staticData.serializedATN)
	atn := staticData.atn
	staticData.decisionToDFA = make([]*antlr.DFA, len(atn.DecisionToState))
	decisionToDFA := staticData.decisionToDFA
	for index, state := range atn.DecisionToState {
		decisionToDFA[index] = antlr.NewDFA(state, index)
	}
}

// MetaParserInit initializes any static state used to implement MetaParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewMetaParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func MetaParserInit() {
	staticData := &MetaParserParserStaticData
	staticData.once.Do(metaparserParserInit)
}

// NewMetaParser produces a new parser instance for the optional input antlr.TokenStream.
func NewMetaParser(input antlr.TokenStream) *MetaParser {
	MetaParserInit()
	this := new(MetaParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &MetaParserParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "MetaParser.g4"

	return this
}

// MetaParser tokens.
const (
	MetaParserEOF        = antlr.TokenEOF
	MetaParserMODULE     = 1
	MetaParserIMPORT     = 2
	MetaParserHIDE       = 3
	MetaParserKEEP       = 4
	MetaParserSORT       = 5
	MetaParserVARIABLE   = 6
	MetaParserBINDS      = 7
	MetaParserINTERP     = 8
	MetaParserEXTERN     = 9
	MetaParserEFFECT     = 10
	MetaParserSYNTAX     = 11
	MetaParserALIAS      = 12
	MetaParserREQUIRE    = 13
	MetaParserOVERRIDE   = 14
	MetaParserSTART      = 15
	MetaParserIMPLICIT   = 16
	MetaParserOVERLOAD   = 17
	MetaParserSHADOWABLE = 18
	MetaParserSETTING    = 19
	MetaParserAS         = 20
	MetaParserIN         = 21
	MetaParserLATER      = 22
	MetaParserAFTER      = 23
	MetaParserLASTING    = 24
	MetaParserINFERRED   = 25
	MetaParserRUN        = 26
	MetaParserCHECK      = 27
	MetaParserIF         = 28
	MetaParserTHEN_WORD  = 29
	MetaParserELSE       = 30
	MetaParserSEQUENCE   = 31
	MetaParserFOLD       = 32
	MetaParserNAMING     = 33
	MetaParserFROM       = 34
	MetaParserSUBSTITUTE = 35
	MetaParserFOR        = 36
	MetaParserLAST_COMMA = 37
	MetaParserLET        = 38
	MetaParserUPPER      = 39
	MetaParserLOWER      = 40
	MetaParserOPERATION  = 41
	MetaParserFRESH      = 42
	MetaParserINT        = 43
	MetaParserFLOAT      = 44
	MetaParserSTRING     = 45
	MetaParserQUOTATION  = 46
	MetaParserDEFINE     = 47
	MetaParserTRANSLATE  = 48
	MetaParserTHEN       = 49
	MetaParserARROW      = 50
	MetaParserOPERATOR   = 51
	MetaParserPLUS       = 52
	MetaParserMINUS      = 53
	MetaParserSTAR       = 54
	MetaParserSLASH      = 55
	MetaParserQUESTION   = 56
	MetaParserTILDE      = 57
	MetaParserEQUALS     = 58
	MetaParserBAR        = 59
	MetaParserCOLON      = 60
	MetaParserSEMICOLON  = 61
	MetaParserCOMMA      = 62
	MetaParserLPAREN     = 63
	MetaParserRPAREN     = 64
	MetaParserLBRACKET   = 65
	MetaParserRBRACKET   = 66
	MetaParserLBRACE     = 67
	MetaParserRBRACE     = 68
	MetaParserREMARK     = 69
	MetaParserBLANK      = 70
	MetaParserSTRAY      = 71
)

// MetaParser rules.
const (
	MetaParserRULE_declaration  = 0
	MetaParserRULE_moduleName   = 1
	MetaParserRULE_importItem   = 2
	MetaParserRULE_renaming     = 3
	MetaParserRULE_sortDecl     = 4
	MetaParserRULE_interpDecl   = 5
	MetaParserRULE_effectDecl   = 6
	MetaParserRULE_aliasDecl    = 7
	MetaParserRULE_overloadDecl = 8
	MetaParserRULE_typedOperand = 9
	MetaParserRULE_bindsDecl    = 10
	MetaParserRULE_bindsClause  = 11
	MetaParserRULE_syntaxDecl   = 12
	MetaParserRULE_item         = 13
	MetaParserRULE_group        = 14
	MetaParserRULE_definition   = 15
	MetaParserRULE_signature    = 16
	MetaParserRULE_sortTerm     = 17
	MetaParserRULE_sortAtom     = 18
	MetaParserRULE_body         = 19
	MetaParserRULE_part         = 20
	MetaParserRULE_opening      = 21
	MetaParserRULE_branches     = 22
	MetaParserRULE_branch       = 23
	MetaParserRULE_chain        = 24
	MetaParserRULE_application  = 25
	MetaParserRULE_atom         = 26
	MetaParserRULE_choice       = 27
	MetaParserRULE_qualifier    = 28
	MetaParserRULE_entry        = 29
	MetaParserRULE_substitution = 30
)

// IDeclarationContext is an interface to support dynamic dispatch.
type IDeclarationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_LOWER returns the _LOWER token.
	Get_LOWER() antlr.Token

	// Get_UPPER returns the _UPPER token.
	Get_UPPER() antlr.Token

	// Get_STRING returns the _STRING token.
	Get_STRING() antlr.Token

	// Get_QUOTATION returns the _QUOTATION token.
	Get_QUOTATION() antlr.Token

	// Get_tset115 returns the _tset115 token.
	Get_tset115() antlr.Token

	// GetRunBy returns the runBy token.
	GetRunBy() antlr.Token

	// GetCheckBy returns the checkBy token.
	GetCheckBy() antlr.Token

	// Set_LOWER sets the _LOWER token.
	Set_LOWER(antlr.Token)

	// Set_UPPER sets the _UPPER token.
	Set_UPPER(antlr.Token)

	// Set_STRING sets the _STRING token.
	Set_STRING(antlr.Token)

	// Set_QUOTATION sets the _QUOTATION token.
	Set_QUOTATION(antlr.Token)

	// Set_tset115 sets the _tset115 token.
	Set_tset115(antlr.Token)

	// SetRunBy sets the runBy token.
	SetRunBy(antlr.Token)

	// SetCheckBy sets the checkBy token.
	SetCheckBy(antlr.Token)

	// GetShared returns the shared token list.
	GetShared() []antlr.Token

	// GetArguments returns the arguments token list.
	GetArguments() []antlr.Token

	// SetShared sets the shared token list.
	SetShared([]antlr.Token)

	// SetArguments sets the arguments token list.
	SetArguments([]antlr.Token)

	// Getter signatures
	EOF() antlr.TerminalNode
	MODULE() antlr.TerminalNode
	AllModuleName() []IModuleNameContext
	ModuleName(i int) IModuleNameContext
	IMPORT() antlr.TerminalNode
	AllImportItem() []IImportItemContext
	ImportItem(i int) IImportItemContext
	HIDE() antlr.TerminalNode
	KEEP() antlr.TerminalNode
	SHADOWABLE() antlr.TerminalNode
	VARIABLE() antlr.TerminalNode
	AllUPPER() []antlr.TerminalNode
	UPPER(i int) antlr.TerminalNode
	IMPLICIT() antlr.TerminalNode
	SETTING() antlr.TerminalNode
	START() antlr.TerminalNode
	SortDecl() ISortDeclContext
	InterpDecl() IInterpDeclContext
	EffectDecl() IEffectDeclContext
	BindsDecl() IBindsDeclContext
	SyntaxDecl() ISyntaxDeclContext
	AliasDecl() IAliasDeclContext
	OverloadDecl() IOverloadDeclContext
	Definition() IDefinitionContext
	EXTERN() antlr.TerminalNode
	REQUIRE() antlr.TerminalNode
	OVERRIDE() antlr.TerminalNode
	AllLOWER() []antlr.TerminalNode
	LOWER(i int) antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	RUN() antlr.TerminalNode
	CHECK() antlr.TerminalNode
	AllSTRING() []antlr.TerminalNode
	STRING(i int) antlr.TerminalNode
	AllQUOTATION() []antlr.TerminalNode
	QUOTATION(i int) antlr.TerminalNode

	// IsDeclarationContext differentiates from other interfaces.
	IsDeclarationContext()
}

type DeclarationContext struct {
	antlr.BaseParserRuleContext
	parser     antlr.Parser
	_LOWER     antlr.Token
	shared     []antlr.Token
	arguments  []antlr.Token
	_UPPER     antlr.Token
	_STRING    antlr.Token
	_QUOTATION antlr.Token
	_tset115   antlr.Token
	runBy      antlr.Token
	checkBy    antlr.Token
}

func NewEmptyDeclarationContext() *DeclarationContext {
	var p = new(DeclarationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_declaration
	return p
}

func InitEmptyDeclarationContext(p *DeclarationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_declaration
}

func (*DeclarationContext) IsDeclarationContext() {}

func NewDeclarationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DeclarationContext {
	var p = new(DeclarationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MetaParserRULE_declaration

	return p
}

func (s *DeclarationContext) GetParser() antlr.Parser { return s.parser }

func (s *DeclarationContext) Get_LOWER() antlr.Token { return s._LOWER }

func (s *DeclarationContext) Get_UPPER() antlr.Token { return s._UPPER }

func (s *DeclarationContext) Get_STRING() antlr.Token { return s._STRING }

func (s *DeclarationContext) Get_QUOTATION() antlr.Token { return s._QUOTATION }

func (s *DeclarationContext) Get_tset115() antlr.Token { return s._tset115 }

func (s *DeclarationContext) GetRunBy() antlr.Token { return s.runBy }

func (s *DeclarationContext) GetCheckBy() antlr.Token { return s.checkBy }

func (s *DeclarationContext) Set_LOWER(v antlr.Token) { s._LOWER = v }

func (s *DeclarationContext) Set_UPPER(v antlr.Token) { s._UPPER = v }

func (s *DeclarationContext) Set_STRING(v antlr.Token) { s._STRING = v }

func (s *DeclarationContext) Set_QUOTATION(v antlr.Token) { s._QUOTATION = v }

func (s *DeclarationContext) Set_tset115(v antlr.Token) { s._tset115 = v }

func (s *DeclarationContext) SetRunBy(v antlr.Token) { s.runBy = v }

func (s *DeclarationContext) SetCheckBy(v antlr.Token) { s.checkBy = v }

func (s *DeclarationContext) GetShared() []antlr.Token { return s.shared }

func (s *DeclarationContext) GetArguments() []antlr.Token { return s.arguments }

func (s *DeclarationContext) SetShared(v []antlr.Token) { s.shared = v }

func (s *DeclarationContext) SetArguments(v []antlr.Token) { s.arguments = v }

func (s *DeclarationContext) EOF() antlr.TerminalNode {
	return s.GetToken(MetaParserEOF, 0)
}

func (s *DeclarationContext) MODULE() antlr.TerminalNode {
	return s.GetToken(MetaParserMODULE, 0)
}

func (s *DeclarationContext) AllModuleName() []IModuleNameContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IModuleNameContext); ok {
			len++
		}
	}

	tst := make([]IModuleNameContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IModuleNameContext); ok {
			tst[i] = t.(IModuleNameContext)
			i++
		}
	}

	return tst
}

func (s *DeclarationContext) ModuleName(i int) IModuleNameContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IModuleNameContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IModuleNameContext)
}

func (s *DeclarationContext) IMPORT() antlr.TerminalNode {
	return s.GetToken(MetaParserIMPORT, 0)
}

func (s *DeclarationContext) AllImportItem() []IImportItemContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IImportItemContext); ok {
			len++
		}
	}

	tst := make([]IImportItemContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IImportItemContext); ok {
			tst[i] = t.(IImportItemContext)
			i++
		}
	}

	return tst
}

func (s *DeclarationContext) ImportItem(i int) IImportItemContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IImportItemContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IImportItemContext)
}

func (s *DeclarationContext) HIDE() antlr.TerminalNode {
	return s.GetToken(MetaParserHIDE, 0)
}

func (s *DeclarationContext) KEEP() antlr.TerminalNode {
	return s.GetToken(MetaParserKEEP, 0)
}

func (s *DeclarationContext) SHADOWABLE() antlr.TerminalNode {
	return s.GetToken(MetaParserSHADOWABLE, 0)
}

func (s *DeclarationContext) VARIABLE() antlr.TerminalNode {
	return s.GetToken(MetaParserVARIABLE, 0)
}

func (s *DeclarationContext) AllUPPER() []antlr.TerminalNode {
	return s.GetTokens(MetaParserUPPER)
}

func (s *DeclarationContext) UPPER(i int) antlr.TerminalNode {
	return s.GetToken(MetaParserUPPER, i)
}

func (s *DeclarationContext) IMPLICIT() antlr.TerminalNode {
	return s.GetToken(MetaParserIMPLICIT, 0)
}

func (s *DeclarationContext) SETTING() antlr.TerminalNode {
	return s.GetToken(MetaParserSETTING, 0)
}

func (s *DeclarationContext) START() antlr.TerminalNode {
	return s.GetToken(MetaParserSTART, 0)
}

func (s *DeclarationContext) SortDecl() ISortDeclContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISortDeclContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISortDeclContext)
}

func (s *DeclarationContext) InterpDecl() IInterpDeclContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IInterpDeclContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IInterpDeclContext)
}

func (s *DeclarationContext) EffectDecl() IEffectDeclContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IEffectDeclContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IEffectDeclContext)
}

func (s *DeclarationContext) BindsDecl() IBindsDeclContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBindsDeclContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBindsDeclContext)
}

func (s *DeclarationContext) SyntaxDecl() ISyntaxDeclContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISyntaxDeclContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISyntaxDeclContext)
}

func (s *DeclarationContext) AliasDecl() IAliasDeclContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAliasDeclContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAliasDeclContext)
}

func (s *DeclarationContext) OverloadDecl() IOverloadDeclContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOverloadDeclContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOverloadDeclContext)
}

func (s *DeclarationContext) Definition() IDefinitionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDefinitionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDefinitionContext)
}

func (s *DeclarationContext) EXTERN() antlr.TerminalNode {
	return s.GetToken(MetaParserEXTERN, 0)
}

func (s *DeclarationContext) REQUIRE() antlr.TerminalNode {
	return s.GetToken(MetaParserREQUIRE, 0)
}

func (s *DeclarationContext) OVERRIDE() antlr.TerminalNode {
	return s.GetToken(MetaParserOVERRIDE, 0)
}

func (s *DeclarationContext) AllLOWER() []antlr.TerminalNode {
	return s.GetTokens(MetaParserLOWER)
}

func (s *DeclarationContext) LOWER(i int) antlr.TerminalNode {
	return s.GetToken(MetaParserLOWER, i)
}

func (s *DeclarationContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(MetaParserCOMMA)
}

func (s *DeclarationContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(MetaParserCOMMA, i)
}

func (s *DeclarationContext) RUN() antlr.TerminalNode {
	return s.GetToken(MetaParserRUN, 0)
}

func (s *DeclarationContext) CHECK() antlr.TerminalNode {
	return s.GetToken(MetaParserCHECK, 0)
}

func (s *DeclarationContext) AllSTRING() []antlr.TerminalNode {
	return s.GetTokens(MetaParserSTRING)
}

func (s *DeclarationContext) STRING(i int) antlr.TerminalNode {
	return s.GetToken(MetaParserSTRING, i)
}

func (s *DeclarationContext) AllQUOTATION() []antlr.TerminalNode {
	return s.GetTokens(MetaParserQUOTATION)
}

func (s *DeclarationContext) QUOTATION(i int) antlr.TerminalNode {
	return s.GetToken(MetaParserQUOTATION, i)
}

func (s *DeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DeclarationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MetaParser) Declaration() (localctx IDeclarationContext) {
	localctx = NewDeclarationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, MetaParserRULE_declaration)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(148)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MetaParserMODULE:
		{
			p.SetState(62)
			p.Match(MetaParserMODULE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(63)
			p.ModuleName()
		}

	case MetaParserIMPORT:
		{
			p.SetState(64)
			p.Match(MetaParserIMPORT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(65)
			p.ImportItem()
		}
		p.SetState(70)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == MetaParserCOMMA {
			{
				p.SetState(66)
				p.Match(MetaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(67)
				p.ImportItem()
			}

			p.SetState(72)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case MetaParserHIDE:
		{
			p.SetState(73)
			p.Match(MetaParserHIDE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(74)
			p.ModuleName()
		}
		p.SetState(79)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == MetaParserCOMMA {
			{
				p.SetState(75)
				p.Match(MetaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(76)
				p.ModuleName()
			}

			p.SetState(81)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case MetaParserKEEP:
		{
			p.SetState(82)
			p.Match(MetaParserKEEP)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(91)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&36833639530496) != 0 {
			{
				p.SetState(83)
				p.ModuleName()
			}
			p.SetState(88)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == MetaParserCOMMA {
				{
					p.SetState(84)
					p.Match(MetaParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(85)
					p.ModuleName()
				}

				p.SetState(90)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		}

	case MetaParserSHADOWABLE:
		{
			p.SetState(93)
			p.Match(MetaParserSHADOWABLE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MetaParserVARIABLE:
		{
			p.SetState(94)
			p.Match(MetaParserVARIABLE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(95)
			p.Match(MetaParserUPPER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MetaParserIMPLICIT:
		{
			p.SetState(96)
			p.Match(MetaParserIMPLICIT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(97)

			var _m = p.Match(MetaParserLOWER)

			localctx.(*DeclarationContext)._LOWER = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		localctx.(*DeclarationContext).shared = append(localctx.(*DeclarationContext).shared, localctx.(*DeclarationContext)._LOWER)
		p.SetState(102)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == MetaParserCOMMA {
			{
				p.SetState(98)
				p.Match(MetaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(99)

				var _m = p.Match(MetaParserLOWER)

				localctx.(*DeclarationContext)._LOWER = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			localctx.(*DeclarationContext).shared = append(localctx.(*DeclarationContext).shared, localctx.(*DeclarationContext)._LOWER)

			p.SetState(104)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case MetaParserSETTING:
		{
			p.SetState(105)
			p.Match(MetaParserSETTING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(109)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&107202383708160) != 0 {
			{
				p.SetState(106)

				var _lt = p.GetTokenStream().LT(1)

				localctx.(*DeclarationContext)._tset115 = _lt

				_la = p.GetTokenStream().LA(1)

				if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&107202383708160) != 0) {
					var _ri = p.GetErrorHandler().RecoverInline(p)

					localctx.(*DeclarationContext)._tset115 = _ri
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			localctx.(*DeclarationContext).arguments = append(localctx.(*DeclarationContext).arguments, localctx.(*DeclarationContext)._tset115)

			p.SetState(111)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case MetaParserSTART:
		{
			p.SetState(112)
			p.Match(MetaParserSTART)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(113)
			p.Match(MetaParserUPPER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(116)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == MetaParserRUN {
			{
				p.SetState(114)
				p.Match(MetaParserRUN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(115)

				var _m = p.Match(MetaParserUPPER)

				localctx.(*DeclarationContext).runBy = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		p.SetState(120)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == MetaParserCHECK {
			{
				p.SetState(118)
				p.Match(MetaParserCHECK)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(119)

				var _lt = p.GetTokenStream().LT(1)

				localctx.(*DeclarationContext).checkBy = _lt

				_la = p.GetTokenStream().LA(1)

				if !(_la == MetaParserUPPER || _la == MetaParserLOWER) {
					var _ri = p.GetErrorHandler().RecoverInline(p)

					localctx.(*DeclarationContext).checkBy = _ri
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

		}

	case MetaParserSORT:
		{
			p.SetState(122)
			p.SortDecl()
		}

	case MetaParserINTERP:
		{
			p.SetState(123)
			p.InterpDecl()
		}

	case MetaParserEFFECT:
		{
			p.SetState(124)
			p.EffectDecl()
		}

	case MetaParserBINDS:
		{
			p.SetState(125)
			p.BindsDecl()
		}

	case MetaParserSYNTAX:
		{
			p.SetState(126)
			p.SyntaxDecl()
		}

	case MetaParserALIAS:
		{
			p.SetState(127)
			p.AliasDecl()
		}

	case MetaParserOVERLOAD:
		{
			p.SetState(128)
			p.OverloadDecl()
		}

	case MetaParserUPPER, MetaParserLOWER:
		{
			p.SetState(129)
			p.Definition()
		}

	case MetaParserEXTERN:
		{
			p.SetState(130)
			p.Match(MetaParserEXTERN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(133)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case MetaParserEFFECT:
			{
				p.SetState(131)
				p.EffectDecl()
			}

		case MetaParserUPPER, MetaParserLOWER:
			{
				p.SetState(132)
				p.Definition()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

	case MetaParserREQUIRE:
		{
			p.SetState(135)
			p.Match(MetaParserREQUIRE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(140)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case MetaParserSORT:
			{
				p.SetState(136)
				p.SortDecl()
			}

		case MetaParserINTERP:
			{
				p.SetState(137)
				p.InterpDecl()
			}

		case MetaParserEFFECT:
			{
				p.SetState(138)
				p.EffectDecl()
			}

		case MetaParserUPPER, MetaParserLOWER:
			{
				p.SetState(139)
				p.Definition()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

	case MetaParserOVERRIDE:
		{
			p.SetState(142)
			p.Match(MetaParserOVERRIDE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(146)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case MetaParserSYNTAX:
			{
				p.SetState(143)
				p.SyntaxDecl()
			}

		case MetaParserALIAS:
			{
				p.SetState(144)
				p.AliasDecl()
			}

		case MetaParserUPPER, MetaParserLOWER:
			{
				p.SetState(145)
				p.Definition()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(150)
		p.Match(MetaParserEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IModuleNameContext is an interface to support dynamic dispatch.
type IModuleNameContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	STRING() antlr.TerminalNode
	AllLOWER() []antlr.TerminalNode
	LOWER(i int) antlr.TerminalNode
	AllUPPER() []antlr.TerminalNode
	UPPER(i int) antlr.TerminalNode
	AllMINUS() []antlr.TerminalNode
	MINUS(i int) antlr.TerminalNode
	AllINT() []antlr.TerminalNode
	INT(i int) antlr.TerminalNode

	// IsModuleNameContext differentiates from other interfaces.
	IsModuleNameContext()
}

type ModuleNameContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyModuleNameContext() *ModuleNameContext {
	var p = new(ModuleNameContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_moduleName
	return p
}

func InitEmptyModuleNameContext(p *ModuleNameContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_moduleName
}

func (*ModuleNameContext) IsModuleNameContext() {}

func NewModuleNameContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ModuleNameContext {
	var p = new(ModuleNameContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MetaParserRULE_moduleName

	return p
}

func (s *ModuleNameContext) GetParser() antlr.Parser { return s.parser }

func (s *ModuleNameContext) STRING() antlr.TerminalNode {
	return s.GetToken(MetaParserSTRING, 0)
}

func (s *ModuleNameContext) AllLOWER() []antlr.TerminalNode {
	return s.GetTokens(MetaParserLOWER)
}

func (s *ModuleNameContext) LOWER(i int) antlr.TerminalNode {
	return s.GetToken(MetaParserLOWER, i)
}

func (s *ModuleNameContext) AllUPPER() []antlr.TerminalNode {
	return s.GetTokens(MetaParserUPPER)
}

func (s *ModuleNameContext) UPPER(i int) antlr.TerminalNode {
	return s.GetToken(MetaParserUPPER, i)
}

func (s *ModuleNameContext) AllMINUS() []antlr.TerminalNode {
	return s.GetTokens(MetaParserMINUS)
}

func (s *ModuleNameContext) MINUS(i int) antlr.TerminalNode {
	return s.GetToken(MetaParserMINUS, i)
}

func (s *ModuleNameContext) AllINT() []antlr.TerminalNode {
	return s.GetTokens(MetaParserINT)
}

func (s *ModuleNameContext) INT(i int) antlr.TerminalNode {
	return s.GetToken(MetaParserINT, i)
}

func (s *ModuleNameContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ModuleNameContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MetaParser) ModuleName() (localctx IModuleNameContext) {
	localctx = NewModuleNameContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, MetaParserRULE_moduleName)
	var _la int

	p.SetState(161)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MetaParserSTRING:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(152)
			p.Match(MetaParserSTRING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MetaParserUPPER, MetaParserLOWER:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(153)
			_la = p.GetTokenStream().LA(1)

			if !(_la == MetaParserUPPER || _la == MetaParserLOWER) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(158)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == MetaParserMINUS {
			{
				p.SetState(154)
				p.Match(MetaParserMINUS)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(155)
				_la = p.GetTokenStream().LA(1)

				if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&10445360463872) != 0) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

			p.SetState(160)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IImportItemContext is an interface to support dynamic dispatch.
type IImportItemContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	ModuleName() IModuleNameContext
	LPAREN() antlr.TerminalNode
	AllRenaming() []IRenamingContext
	Renaming(i int) IRenamingContext
	RPAREN() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	LAST_COMMA() antlr.TerminalNode

	// IsImportItemContext differentiates from other interfaces.
	IsImportItemContext()
}

type ImportItemContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyImportItemContext() *ImportItemContext {
	var p = new(ImportItemContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_importItem
	return p
}

func InitEmptyImportItemContext(p *ImportItemContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_importItem
}

func (*ImportItemContext) IsImportItemContext() {}

func NewImportItemContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ImportItemContext {
	var p = new(ImportItemContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MetaParserRULE_importItem

	return p
}

func (s *ImportItemContext) GetParser() antlr.Parser { return s.parser }

func (s *ImportItemContext) ModuleName() IModuleNameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IModuleNameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IModuleNameContext)
}

func (s *ImportItemContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(MetaParserLPAREN, 0)
}

func (s *ImportItemContext) AllRenaming() []IRenamingContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IRenamingContext); ok {
			len++
		}
	}

	tst := make([]IRenamingContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IRenamingContext); ok {
			tst[i] = t.(IRenamingContext)
			i++
		}
	}

	return tst
}

func (s *ImportItemContext) Renaming(i int) IRenamingContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRenamingContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRenamingContext)
}

func (s *ImportItemContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(MetaParserRPAREN, 0)
}

func (s *ImportItemContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(MetaParserCOMMA)
}

func (s *ImportItemContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(MetaParserCOMMA, i)
}

func (s *ImportItemContext) LAST_COMMA() antlr.TerminalNode {
	return s.GetToken(MetaParserLAST_COMMA, 0)
}

func (s *ImportItemContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ImportItemContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MetaParser) ImportItem() (localctx IImportItemContext) {
	localctx = NewImportItemContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, MetaParserRULE_importItem)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(163)
		p.ModuleName()
	}
	p.SetState(178)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == MetaParserLPAREN {
		{
			p.SetState(164)
			p.Match(MetaParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(165)
			p.Renaming()
		}
		p.SetState(170)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == MetaParserCOMMA {
			{
				p.SetState(166)
				p.Match(MetaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(167)
				p.Renaming()
			}

			p.SetState(172)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		p.SetState(174)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == MetaParserLAST_COMMA {
			{
				p.SetState(173)
				p.Match(MetaParserLAST_COMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(176)
			p.Match(MetaParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IRenamingContext is an interface to support dynamic dispatch.
type IRenamingContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetFrom returns the from token.
	GetFrom() antlr.Token

	// GetTo returns the to token.
	GetTo() antlr.Token

	// SetFrom sets the from token.
	SetFrom(antlr.Token)

	// SetTo sets the to token.
	SetTo(antlr.Token)

	// Getter signatures
	AS() antlr.TerminalNode
	AllUPPER() []antlr.TerminalNode
	UPPER(i int) antlr.TerminalNode
	AllLOWER() []antlr.TerminalNode
	LOWER(i int) antlr.TerminalNode
	SORT() antlr.TerminalNode
	EFFECT() antlr.TerminalNode

	// IsRenamingContext differentiates from other interfaces.
	IsRenamingContext()
}

type RenamingContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	from   antlr.Token
	to     antlr.Token
}

func NewEmptyRenamingContext() *RenamingContext {
	var p = new(RenamingContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_renaming
	return p
}

func InitEmptyRenamingContext(p *RenamingContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_renaming
}

func (*RenamingContext) IsRenamingContext() {}

func NewRenamingContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RenamingContext {
	var p = new(RenamingContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MetaParserRULE_renaming

	return p
}

func (s *RenamingContext) GetParser() antlr.Parser { return s.parser }

func (s *RenamingContext) GetFrom() antlr.Token { return s.from }

func (s *RenamingContext) GetTo() antlr.Token { return s.to }

func (s *RenamingContext) SetFrom(v antlr.Token) { s.from = v }

func (s *RenamingContext) SetTo(v antlr.Token) { s.to = v }

func (s *RenamingContext) AS() antlr.TerminalNode {
	return s.GetToken(MetaParserAS, 0)
}

func (s *RenamingContext) AllUPPER() []antlr.TerminalNode {
	return s.GetTokens(MetaParserUPPER)
}

func (s *RenamingContext) UPPER(i int) antlr.TerminalNode {
	return s.GetToken(MetaParserUPPER, i)
}

func (s *RenamingContext) AllLOWER() []antlr.TerminalNode {
	return s.GetTokens(MetaParserLOWER)
}

func (s *RenamingContext) LOWER(i int) antlr.TerminalNode {
	return s.GetToken(MetaParserLOWER, i)
}

func (s *RenamingContext) SORT() antlr.TerminalNode {
	return s.GetToken(MetaParserSORT, 0)
}

func (s *RenamingContext) EFFECT() antlr.TerminalNode {
	return s.GetToken(MetaParserEFFECT, 0)
}

func (s *RenamingContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RenamingContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MetaParser) Renaming() (localctx IRenamingContext) {
	localctx = NewRenamingContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, MetaParserRULE_renaming)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(181)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == MetaParserSORT || _la == MetaParserEFFECT {
		{
			p.SetState(180)
			_la = p.GetTokenStream().LA(1)

			if !(_la == MetaParserSORT || _la == MetaParserEFFECT) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	}
	{
		p.SetState(183)

		var _lt = p.GetTokenStream().LT(1)

		localctx.(*RenamingContext).from = _lt

		_la = p.GetTokenStream().LA(1)

		if !(_la == MetaParserUPPER || _la == MetaParserLOWER) {
			var _ri = p.GetErrorHandler().RecoverInline(p)

			localctx.(*RenamingContext).from = _ri
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(184)
		p.Match(MetaParserAS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(185)

		var _lt = p.GetTokenStream().LT(1)

		localctx.(*RenamingContext).to = _lt

		_la = p.GetTokenStream().LA(1)

		if !(_la == MetaParserUPPER || _la == MetaParserLOWER) {
			var _ri = p.GetErrorHandler().RecoverInline(p)

			localctx.(*RenamingContext).to = _ri
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISortDeclContext is an interface to support dynamic dispatch.
type ISortDeclContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	SORT() antlr.TerminalNode
	UPPER() antlr.TerminalNode

	// IsSortDeclContext differentiates from other interfaces.
	IsSortDeclContext()
}

type SortDeclContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySortDeclContext() *SortDeclContext {
	var p = new(SortDeclContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_sortDecl
	return p
}

func InitEmptySortDeclContext(p *SortDeclContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_sortDecl
}

func (*SortDeclContext) IsSortDeclContext() {}

func NewSortDeclContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SortDeclContext {
	var p = new(SortDeclContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MetaParserRULE_sortDecl

	return p
}

func (s *SortDeclContext) GetParser() antlr.Parser { return s.parser }

func (s *SortDeclContext) SORT() antlr.TerminalNode {
	return s.GetToken(MetaParserSORT, 0)
}

func (s *SortDeclContext) UPPER() antlr.TerminalNode {
	return s.GetToken(MetaParserUPPER, 0)
}

func (s *SortDeclContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SortDeclContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MetaParser) SortDecl() (localctx ISortDeclContext) {
	localctx = NewSortDeclContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, MetaParserRULE_sortDecl)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(187)
		p.Match(MetaParserSORT)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(188)
		p.Match(MetaParserUPPER)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IInterpDeclContext is an interface to support dynamic dispatch.
type IInterpDeclContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	INTERP() antlr.TerminalNode
	AllUPPER() []antlr.TerminalNode
	UPPER(i int) antlr.TerminalNode
	COLON() antlr.TerminalNode
	Signature() ISignatureContext
	AFTER() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsInterpDeclContext differentiates from other interfaces.
	IsInterpDeclContext()
}

type InterpDeclContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyInterpDeclContext() *InterpDeclContext {
	var p = new(InterpDeclContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_interpDecl
	return p
}

func InitEmptyInterpDeclContext(p *InterpDeclContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_interpDecl
}

func (*InterpDeclContext) IsInterpDeclContext() {}

func NewInterpDeclContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *InterpDeclContext {
	var p = new(InterpDeclContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MetaParserRULE_interpDecl

	return p
}

func (s *InterpDeclContext) GetParser() antlr.Parser { return s.parser }

func (s *InterpDeclContext) INTERP() antlr.TerminalNode {
	return s.GetToken(MetaParserINTERP, 0)
}

func (s *InterpDeclContext) AllUPPER() []antlr.TerminalNode {
	return s.GetTokens(MetaParserUPPER)
}

func (s *InterpDeclContext) UPPER(i int) antlr.TerminalNode {
	return s.GetToken(MetaParserUPPER, i)
}

func (s *InterpDeclContext) COLON() antlr.TerminalNode {
	return s.GetToken(MetaParserCOLON, 0)
}

func (s *InterpDeclContext) Signature() ISignatureContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISignatureContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISignatureContext)
}

func (s *InterpDeclContext) AFTER() antlr.TerminalNode {
	return s.GetToken(MetaParserAFTER, 0)
}

func (s *InterpDeclContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(MetaParserCOMMA)
}

func (s *InterpDeclContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(MetaParserCOMMA, i)
}

func (s *InterpDeclContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *InterpDeclContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MetaParser) InterpDecl() (localctx IInterpDeclContext) {
	localctx = NewInterpDeclContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, MetaParserRULE_interpDecl)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(190)
		p.Match(MetaParserINTERP)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(191)
		p.Match(MetaParserUPPER)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(203)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MetaParserCOLON:
		{
			p.SetState(192)
			p.Match(MetaParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(193)
			p.Signature()
		}

	case MetaParserAFTER:
		{
			p.SetState(194)
			p.Match(MetaParserAFTER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(195)
			p.Match(MetaParserUPPER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(200)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == MetaParserCOMMA {
			{
				p.SetState(196)
				p.Match(MetaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(197)
				p.Match(MetaParserUPPER)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

			p.SetState(202)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IEffectDeclContext is an interface to support dynamic dispatch.
type IEffectDeclContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	EFFECT() antlr.TerminalNode
	LOWER() antlr.TerminalNode
	COLON() antlr.TerminalNode
	UPPER() antlr.TerminalNode
	LASTING() antlr.TerminalNode
	SortTerm() ISortTermContext
	EQUALS() antlr.TerminalNode
	Body() IBodyContext

	// IsEffectDeclContext differentiates from other interfaces.
	IsEffectDeclContext()
}

type EffectDeclContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyEffectDeclContext() *EffectDeclContext {
	var p = new(EffectDeclContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_effectDecl
	return p
}

func InitEmptyEffectDeclContext(p *EffectDeclContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_effectDecl
}

func (*EffectDeclContext) IsEffectDeclContext() {}

func NewEffectDeclContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *EffectDeclContext {
	var p = new(EffectDeclContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MetaParserRULE_effectDecl

	return p
}

func (s *EffectDeclContext) GetParser() antlr.Parser { return s.parser }

func (s *EffectDeclContext) EFFECT() antlr.TerminalNode {
	return s.GetToken(MetaParserEFFECT, 0)
}

func (s *EffectDeclContext) LOWER() antlr.TerminalNode {
	return s.GetToken(MetaParserLOWER, 0)
}

func (s *EffectDeclContext) COLON() antlr.TerminalNode {
	return s.GetToken(MetaParserCOLON, 0)
}

func (s *EffectDeclContext) UPPER() antlr.TerminalNode {
	return s.GetToken(MetaParserUPPER, 0)
}

func (s *EffectDeclContext) LASTING() antlr.TerminalNode {
	return s.GetToken(MetaParserLASTING, 0)
}

func (s *EffectDeclContext) SortTerm() ISortTermContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISortTermContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISortTermContext)
}

func (s *EffectDeclContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(MetaParserEQUALS, 0)
}

func (s *EffectDeclContext) Body() IBodyContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBodyContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBodyContext)
}

func (s *EffectDeclContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *EffectDeclContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MetaParser) EffectDecl() (localctx IEffectDeclContext) {
	localctx = NewEffectDeclContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, MetaParserRULE_effectDecl)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(205)
		p.Match(MetaParserEFFECT)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(206)
		p.Match(MetaParserLOWER)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(207)
		p.Match(MetaParserCOLON)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(209)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == MetaParserLASTING {
		{
			p.SetState(208)
			p.Match(MetaParserLASTING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(211)
		p.Match(MetaParserUPPER)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(213)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64((_la-25)) & ^0x3f) == 0 && ((int64(1)<<(_la-25))&1374389583873) != 0 {
		{
			p.SetState(212)
			p.SortTerm()
		}

	}
	p.SetState(217)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == MetaParserEQUALS {
		{
			p.SetState(215)
			p.Match(MetaParserEQUALS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(216)
			p.Body()
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IAliasDeclContext is an interface to support dynamic dispatch.
type IAliasDeclContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	ALIAS() antlr.TerminalNode
	UPPER() antlr.TerminalNode
	EQUALS() antlr.TerminalNode
	Body() IBodyContext
	AllAtom() []IAtomContext
	Atom(i int) IAtomContext

	// IsAliasDeclContext differentiates from other interfaces.
	IsAliasDeclContext()
}

type AliasDeclContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyAliasDeclContext() *AliasDeclContext {
	var p = new(AliasDeclContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_aliasDecl
	return p
}

func InitEmptyAliasDeclContext(p *AliasDeclContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_aliasDecl
}

func (*AliasDeclContext) IsAliasDeclContext() {}

func NewAliasDeclContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AliasDeclContext {
	var p = new(AliasDeclContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MetaParserRULE_aliasDecl

	return p
}

func (s *AliasDeclContext) GetParser() antlr.Parser { return s.parser }

func (s *AliasDeclContext) ALIAS() antlr.TerminalNode {
	return s.GetToken(MetaParserALIAS, 0)
}

func (s *AliasDeclContext) UPPER() antlr.TerminalNode {
	return s.GetToken(MetaParserUPPER, 0)
}

func (s *AliasDeclContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(MetaParserEQUALS, 0)
}

func (s *AliasDeclContext) Body() IBodyContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBodyContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBodyContext)
}

func (s *AliasDeclContext) AllAtom() []IAtomContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IAtomContext); ok {
			len++
		}
	}

	tst := make([]IAtomContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IAtomContext); ok {
			tst[i] = t.(IAtomContext)
			i++
		}
	}

	return tst
}

func (s *AliasDeclContext) Atom(i int) IAtomContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAtomContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAtomContext)
}

func (s *AliasDeclContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AliasDeclContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MetaParser) AliasDecl() (localctx IAliasDeclContext) {
	localctx = NewAliasDeclContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, MetaParserRULE_aliasDecl)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(219)
		p.Match(MetaParserALIAS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(220)
		p.Match(MetaParserUPPER)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(224)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64((_la-32)) & ^0x3f) == 0 && ((int64(1)<<(_la-32))&45097189249) != 0 {
		{
			p.SetState(221)
			p.Atom()
		}

		p.SetState(226)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(227)
		p.Match(MetaParserEQUALS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(228)
		p.Body()
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IOverloadDeclContext is an interface to support dynamic dispatch.
type IOverloadDeclContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetGuard returns the guard rule contexts.
	GetGuard() IBodyContext

	// GetRight returns the right rule contexts.
	GetRight() IBodyContext

	// SetGuard sets the guard rule contexts.
	SetGuard(IBodyContext)

	// SetRight sets the right rule contexts.
	SetRight(IBodyContext)

	// Getter signatures
	OVERLOAD() antlr.TerminalNode
	UPPER() antlr.TerminalNode
	TRANSLATE() antlr.TerminalNode
	AllBody() []IBodyContext
	Body(i int) IBodyContext
	AllTypedOperand() []ITypedOperandContext
	TypedOperand(i int) ITypedOperandContext
	BAR() antlr.TerminalNode

	// IsOverloadDeclContext differentiates from other interfaces.
	IsOverloadDeclContext()
}

type OverloadDeclContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	guard  IBodyContext
	right  IBodyContext
}

func NewEmptyOverloadDeclContext() *OverloadDeclContext {
	var p = new(OverloadDeclContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_overloadDecl
	return p
}

func InitEmptyOverloadDeclContext(p *OverloadDeclContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_overloadDecl
}

func (*OverloadDeclContext) IsOverloadDeclContext() {}

func NewOverloadDeclContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OverloadDeclContext {
	var p = new(OverloadDeclContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MetaParserRULE_overloadDecl

	return p
}

func (s *OverloadDeclContext) GetParser() antlr.Parser { return s.parser }

func (s *OverloadDeclContext) GetGuard() IBodyContext { return s.guard }

func (s *OverloadDeclContext) GetRight() IBodyContext { return s.right }

func (s *OverloadDeclContext) SetGuard(v IBodyContext) { s.guard = v }

func (s *OverloadDeclContext) SetRight(v IBodyContext) { s.right = v }

func (s *OverloadDeclContext) OVERLOAD() antlr.TerminalNode {
	return s.GetToken(MetaParserOVERLOAD, 0)
}

func (s *OverloadDeclContext) UPPER() antlr.TerminalNode {
	return s.GetToken(MetaParserUPPER, 0)
}

func (s *OverloadDeclContext) TRANSLATE() antlr.TerminalNode {
	return s.GetToken(MetaParserTRANSLATE, 0)
}

func (s *OverloadDeclContext) AllBody() []IBodyContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IBodyContext); ok {
			len++
		}
	}

	tst := make([]IBodyContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IBodyContext); ok {
			tst[i] = t.(IBodyContext)
			i++
		}
	}

	return tst
}

func (s *OverloadDeclContext) Body(i int) IBodyContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBodyContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBodyContext)
}

func (s *OverloadDeclContext) AllTypedOperand() []ITypedOperandContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ITypedOperandContext); ok {
			len++
		}
	}

	tst := make([]ITypedOperandContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ITypedOperandContext); ok {
			tst[i] = t.(ITypedOperandContext)
			i++
		}
	}

	return tst
}

func (s *OverloadDeclContext) TypedOperand(i int) ITypedOperandContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypedOperandContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypedOperandContext)
}

func (s *OverloadDeclContext) BAR() antlr.TerminalNode {
	return s.GetToken(MetaParserBAR, 0)
}

func (s *OverloadDeclContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OverloadDeclContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MetaParser) OverloadDecl() (localctx IOverloadDeclContext) {
	localctx = NewOverloadDeclContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, MetaParserRULE_overloadDecl)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(230)
		p.Match(MetaParserOVERLOAD)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(231)
		p.Match(MetaParserUPPER)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(235)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == MetaParserLOWER || _la == MetaParserLPAREN {
		{
			p.SetState(232)
			p.TypedOperand()
		}

		p.SetState(237)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(240)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == MetaParserBAR {
		{
			p.SetState(238)
			p.Match(MetaParserBAR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(239)

			var _x = p.Body()

			localctx.(*OverloadDeclContext).guard = _x
		}

	}
	{
		p.SetState(242)
		p.Match(MetaParserTRANSLATE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(243)

		var _x = p.Body()

		localctx.(*OverloadDeclContext).right = _x
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ITypedOperandContext is an interface to support dynamic dispatch.
type ITypedOperandContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LOWER() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	COLON() antlr.TerminalNode
	Chain() IChainContext
	RPAREN() antlr.TerminalNode

	// IsTypedOperandContext differentiates from other interfaces.
	IsTypedOperandContext()
}

type TypedOperandContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyTypedOperandContext() *TypedOperandContext {
	var p = new(TypedOperandContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_typedOperand
	return p
}

func InitEmptyTypedOperandContext(p *TypedOperandContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_typedOperand
}

func (*TypedOperandContext) IsTypedOperandContext() {}

func NewTypedOperandContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TypedOperandContext {
	var p = new(TypedOperandContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MetaParserRULE_typedOperand

	return p
}

func (s *TypedOperandContext) GetParser() antlr.Parser { return s.parser }

func (s *TypedOperandContext) LOWER() antlr.TerminalNode {
	return s.GetToken(MetaParserLOWER, 0)
}

func (s *TypedOperandContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(MetaParserLPAREN, 0)
}

func (s *TypedOperandContext) COLON() antlr.TerminalNode {
	return s.GetToken(MetaParserCOLON, 0)
}

func (s *TypedOperandContext) Chain() IChainContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IChainContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IChainContext)
}

func (s *TypedOperandContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(MetaParserRPAREN, 0)
}

func (s *TypedOperandContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TypedOperandContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MetaParser) TypedOperand() (localctx ITypedOperandContext) {
	localctx = NewTypedOperandContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 18, MetaParserRULE_typedOperand)
	p.SetState(252)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MetaParserLOWER:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(245)
			p.Match(MetaParserLOWER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MetaParserLPAREN:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(246)
			p.Match(MetaParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(247)
			p.Match(MetaParserLOWER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(248)
			p.Match(MetaParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(249)
			p.Chain()
		}
		{
			p.SetState(250)
			p.Match(MetaParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IBindsDeclContext is an interface to support dynamic dispatch.
type IBindsDeclContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	BINDS() antlr.TerminalNode
	UPPER() antlr.TerminalNode
	COLON() antlr.TerminalNode
	AllBindsClause() []IBindsClauseContext
	BindsClause(i int) IBindsClauseContext
	AllLOWER() []antlr.TerminalNode
	LOWER(i int) antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsBindsDeclContext differentiates from other interfaces.
	IsBindsDeclContext()
}

type BindsDeclContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyBindsDeclContext() *BindsDeclContext {
	var p = new(BindsDeclContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_bindsDecl
	return p
}

func InitEmptyBindsDeclContext(p *BindsDeclContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_bindsDecl
}

func (*BindsDeclContext) IsBindsDeclContext() {}

func NewBindsDeclContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BindsDeclContext {
	var p = new(BindsDeclContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MetaParserRULE_bindsDecl

	return p
}

func (s *BindsDeclContext) GetParser() antlr.Parser { return s.parser }

func (s *BindsDeclContext) BINDS() antlr.TerminalNode {
	return s.GetToken(MetaParserBINDS, 0)
}

func (s *BindsDeclContext) UPPER() antlr.TerminalNode {
	return s.GetToken(MetaParserUPPER, 0)
}

func (s *BindsDeclContext) COLON() antlr.TerminalNode {
	return s.GetToken(MetaParserCOLON, 0)
}

func (s *BindsDeclContext) AllBindsClause() []IBindsClauseContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IBindsClauseContext); ok {
			len++
		}
	}

	tst := make([]IBindsClauseContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IBindsClauseContext); ok {
			tst[i] = t.(IBindsClauseContext)
			i++
		}
	}

	return tst
}

func (s *BindsDeclContext) BindsClause(i int) IBindsClauseContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBindsClauseContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBindsClauseContext)
}

func (s *BindsDeclContext) AllLOWER() []antlr.TerminalNode {
	return s.GetTokens(MetaParserLOWER)
}

func (s *BindsDeclContext) LOWER(i int) antlr.TerminalNode {
	return s.GetToken(MetaParserLOWER, i)
}

func (s *BindsDeclContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(MetaParserCOMMA)
}

func (s *BindsDeclContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(MetaParserCOMMA, i)
}

func (s *BindsDeclContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BindsDeclContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MetaParser) BindsDecl() (localctx IBindsDeclContext) {
	localctx = NewBindsDeclContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 20, MetaParserRULE_bindsDecl)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(254)
		p.Match(MetaParserBINDS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(255)
		p.Match(MetaParserUPPER)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(259)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == MetaParserLOWER {
		{
			p.SetState(256)
			p.Match(MetaParserLOWER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(261)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(262)
		p.Match(MetaParserCOLON)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(263)
		p.BindsClause()
	}
	p.SetState(268)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == MetaParserCOMMA {
		{
			p.SetState(264)
			p.Match(MetaParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(265)
			p.BindsClause()
		}

		p.SetState(270)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IBindsClauseContext is an interface to support dynamic dispatch.
type IBindsClauseContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_LOWER returns the _LOWER token.
	Get_LOWER() antlr.Token

	// GetScope returns the scope token.
	GetScope() antlr.Token

	// Get_UPPER returns the _UPPER token.
	Get_UPPER() antlr.Token

	// Set_LOWER sets the _LOWER token.
	Set_LOWER(antlr.Token)

	// SetScope sets the scope token.
	SetScope(antlr.Token)

	// Set_UPPER sets the _UPPER token.
	Set_UPPER(antlr.Token)

	// GetNames returns the names token list.
	GetNames() []antlr.Token

	// GetSorts returns the sorts token list.
	GetSorts() []antlr.Token

	// SetNames sets the names token list.
	SetNames([]antlr.Token)

	// SetSorts sets the sorts token list.
	SetSorts([]antlr.Token)

	// Getter signatures
	IN() antlr.TerminalNode
	COLON() antlr.TerminalNode
	AllLOWER() []antlr.TerminalNode
	LOWER(i int) antlr.TerminalNode
	LATER() antlr.TerminalNode
	AllUPPER() []antlr.TerminalNode
	UPPER(i int) antlr.TerminalNode

	// IsBindsClauseContext differentiates from other interfaces.
	IsBindsClauseContext()
}

type BindsClauseContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	_LOWER antlr.Token
	names  []antlr.Token
	scope  antlr.Token
	_UPPER antlr.Token
	sorts  []antlr.Token
}

func NewEmptyBindsClauseContext() *BindsClauseContext {
	var p = new(BindsClauseContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_bindsClause
	return p
}

func InitEmptyBindsClauseContext(p *BindsClauseContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_bindsClause
}

func (*BindsClauseContext) IsBindsClauseContext() {}

func NewBindsClauseContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BindsClauseContext {
	var p = new(BindsClauseContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MetaParserRULE_bindsClause

	return p
}

func (s *BindsClauseContext) GetParser() antlr.Parser { return s.parser }

func (s *BindsClauseContext) Get_LOWER() antlr.Token { return s._LOWER }

func (s *BindsClauseContext) GetScope() antlr.Token { return s.scope }

func (s *BindsClauseContext) Get_UPPER() antlr.Token { return s._UPPER }

func (s *BindsClauseContext) Set_LOWER(v antlr.Token) { s._LOWER = v }

func (s *BindsClauseContext) SetScope(v antlr.Token) { s.scope = v }

func (s *BindsClauseContext) Set_UPPER(v antlr.Token) { s._UPPER = v }

func (s *BindsClauseContext) GetNames() []antlr.Token { return s.names }

func (s *BindsClauseContext) GetSorts() []antlr.Token { return s.sorts }

func (s *BindsClauseContext) SetNames(v []antlr.Token) { s.names = v }

func (s *BindsClauseContext) SetSorts(v []antlr.Token) { s.sorts = v }

func (s *BindsClauseContext) IN() antlr.TerminalNode {
	return s.GetToken(MetaParserIN, 0)
}

func (s *BindsClauseContext) COLON() antlr.TerminalNode {
	return s.GetToken(MetaParserCOLON, 0)
}

func (s *BindsClauseContext) AllLOWER() []antlr.TerminalNode {
	return s.GetTokens(MetaParserLOWER)
}

func (s *BindsClauseContext) LOWER(i int) antlr.TerminalNode {
	return s.GetToken(MetaParserLOWER, i)
}

func (s *BindsClauseContext) LATER() antlr.TerminalNode {
	return s.GetToken(MetaParserLATER, 0)
}

func (s *BindsClauseContext) AllUPPER() []antlr.TerminalNode {
	return s.GetTokens(MetaParserUPPER)
}

func (s *BindsClauseContext) UPPER(i int) antlr.TerminalNode {
	return s.GetToken(MetaParserUPPER, i)
}

func (s *BindsClauseContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BindsClauseContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MetaParser) BindsClause() (localctx IBindsClauseContext) {
	localctx = NewBindsClauseContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 22, MetaParserRULE_bindsClause)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(272)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = _la == MetaParserLOWER {
		{
			p.SetState(271)

			var _m = p.Match(MetaParserLOWER)

			localctx.(*BindsClauseContext)._LOWER = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		localctx.(*BindsClauseContext).names = append(localctx.(*BindsClauseContext).names, localctx.(*BindsClauseContext)._LOWER)

		p.SetState(274)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(287)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	switch p.GetTokenStream().LA(1) {
	case MetaParserIN:
		{
			p.SetState(276)
			p.Match(MetaParserIN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(278)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == MetaParserLATER {
			{
				p.SetState(277)
				p.Match(MetaParserLATER)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(280)

			var _m = p.Match(MetaParserLOWER)

			localctx.(*BindsClauseContext).scope = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MetaParserCOLON:
		{
			p.SetState(281)
			p.Match(MetaParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(283)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = _la == MetaParserUPPER {
			{
				p.SetState(282)

				var _m = p.Match(MetaParserUPPER)

				localctx.(*BindsClauseContext)._UPPER = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			localctx.(*BindsClauseContext).sorts = append(localctx.(*BindsClauseContext).sorts, localctx.(*BindsClauseContext)._UPPER)

			p.SetState(285)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case MetaParserEOF, MetaParserCOMMA:

	default:
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISyntaxDeclContext is an interface to support dynamic dispatch.
type ISyntaxDeclContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	SYNTAX() antlr.TerminalNode
	UPPER() antlr.TerminalNode
	EQUALS() antlr.TerminalNode
	AllAtom() []IAtomContext
	Atom(i int) IAtomContext
	AllItem() []IItemContext
	Item(i int) IItemContext
	LBRACKET() antlr.TerminalNode
	INT() antlr.TerminalNode
	RBRACKET() antlr.TerminalNode
	LOWER() antlr.TerminalNode

	// IsSyntaxDeclContext differentiates from other interfaces.
	IsSyntaxDeclContext()
}

type SyntaxDeclContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySyntaxDeclContext() *SyntaxDeclContext {
	var p = new(SyntaxDeclContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_syntaxDecl
	return p
}

func InitEmptySyntaxDeclContext(p *SyntaxDeclContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_syntaxDecl
}

func (*SyntaxDeclContext) IsSyntaxDeclContext() {}

func NewSyntaxDeclContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SyntaxDeclContext {
	var p = new(SyntaxDeclContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MetaParserRULE_syntaxDecl

	return p
}

func (s *SyntaxDeclContext) GetParser() antlr.Parser { return s.parser }

func (s *SyntaxDeclContext) SYNTAX() antlr.TerminalNode {
	return s.GetToken(MetaParserSYNTAX, 0)
}

func (s *SyntaxDeclContext) UPPER() antlr.TerminalNode {
	return s.GetToken(MetaParserUPPER, 0)
}

func (s *SyntaxDeclContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(MetaParserEQUALS, 0)
}

func (s *SyntaxDeclContext) AllAtom() []IAtomContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IAtomContext); ok {
			len++
		}
	}

	tst := make([]IAtomContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IAtomContext); ok {
			tst[i] = t.(IAtomContext)
			i++
		}
	}

	return tst
}

func (s *SyntaxDeclContext) Atom(i int) IAtomContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAtomContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAtomContext)
}

func (s *SyntaxDeclContext) AllItem() []IItemContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IItemContext); ok {
			len++
		}
	}

	tst := make([]IItemContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IItemContext); ok {
			tst[i] = t.(IItemContext)
			i++
		}
	}

	return tst
}

func (s *SyntaxDeclContext) Item(i int) IItemContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IItemContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IItemContext)
}

func (s *SyntaxDeclContext) LBRACKET() antlr.TerminalNode {
	return s.GetToken(MetaParserLBRACKET, 0)
}

func (s *SyntaxDeclContext) INT() antlr.TerminalNode {
	return s.GetToken(MetaParserINT, 0)
}

func (s *SyntaxDeclContext) RBRACKET() antlr.TerminalNode {
	return s.GetToken(MetaParserRBRACKET, 0)
}

func (s *SyntaxDeclContext) LOWER() antlr.TerminalNode {
	return s.GetToken(MetaParserLOWER, 0)
}

func (s *SyntaxDeclContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SyntaxDeclContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MetaParser) SyntaxDecl() (localctx ISyntaxDeclContext) {
	localctx = NewSyntaxDeclContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 24, MetaParserRULE_syntaxDecl)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(289)
		p.Match(MetaParserSYNTAX)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(290)
		p.Match(MetaParserUPPER)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(294)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64((_la-32)) & ^0x3f) == 0 && ((int64(1)<<(_la-32))&45097189249) != 0 {
		{
			p.SetState(291)
			p.Atom()
		}

		p.SetState(296)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(297)
		p.Match(MetaParserEQUALS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(299)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = ((int64((_la-40)) & ^0x3f) == 0 && ((int64(1)<<(_la-40))&134348833) != 0) {
		{
			p.SetState(298)
			p.Item()
		}

		p.SetState(301)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(309)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == MetaParserLBRACKET {
		{
			p.SetState(303)
			p.Match(MetaParserLBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(305)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == MetaParserLOWER {
			{
				p.SetState(304)
				p.Match(MetaParserLOWER)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(307)
			p.Match(MetaParserINT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(308)
			p.Match(MetaParserRBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IItemContext is an interface to support dynamic dispatch.
type IItemContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetOperand returns the operand token.
	GetOperand() antlr.Token

	// Get_LOWER returns the _LOWER token.
	Get_LOWER() antlr.Token

	// SetOperand sets the operand token.
	SetOperand(antlr.Token)

	// Set_LOWER sets the _LOWER token.
	Set_LOWER(antlr.Token)

	// GetStyle returns the style token list.
	GetStyle() []antlr.Token

	// SetStyle sets the style token list.
	SetStyle([]antlr.Token)

	// Getter signatures
	STRING() antlr.TerminalNode
	Group() IGroupContext
	TILDE() antlr.TerminalNode
	AllLOWER() []antlr.TerminalNode
	LOWER(i int) antlr.TerminalNode
	QUOTATION() antlr.TerminalNode
	EQUALS() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode

	// IsItemContext differentiates from other interfaces.
	IsItemContext()
}

type ItemContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	operand antlr.Token
	_LOWER  antlr.Token
	style   []antlr.Token
}

func NewEmptyItemContext() *ItemContext {
	var p = new(ItemContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_item
	return p
}

func InitEmptyItemContext(p *ItemContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_item
}

func (*ItemContext) IsItemContext() {}

func NewItemContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ItemContext {
	var p = new(ItemContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MetaParserRULE_item

	return p
}

func (s *ItemContext) GetParser() antlr.Parser { return s.parser }

func (s *ItemContext) GetOperand() antlr.Token { return s.operand }

func (s *ItemContext) Get_LOWER() antlr.Token { return s._LOWER }

func (s *ItemContext) SetOperand(v antlr.Token) { s.operand = v }

func (s *ItemContext) Set_LOWER(v antlr.Token) { s._LOWER = v }

func (s *ItemContext) GetStyle() []antlr.Token { return s.style }

func (s *ItemContext) SetStyle(v []antlr.Token) { s.style = v }

func (s *ItemContext) STRING() antlr.TerminalNode {
	return s.GetToken(MetaParserSTRING, 0)
}

func (s *ItemContext) Group() IGroupContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGroupContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGroupContext)
}

func (s *ItemContext) TILDE() antlr.TerminalNode {
	return s.GetToken(MetaParserTILDE, 0)
}

func (s *ItemContext) AllLOWER() []antlr.TerminalNode {
	return s.GetTokens(MetaParserLOWER)
}

func (s *ItemContext) LOWER(i int) antlr.TerminalNode {
	return s.GetToken(MetaParserLOWER, i)
}

func (s *ItemContext) QUOTATION() antlr.TerminalNode {
	return s.GetToken(MetaParserQUOTATION, 0)
}

func (s *ItemContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(MetaParserEQUALS, 0)
}

func (s *ItemContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(MetaParserLPAREN, 0)
}

func (s *ItemContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(MetaParserRPAREN, 0)
}

func (s *ItemContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ItemContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MetaParser) Item() (localctx IItemContext) {
	localctx = NewItemContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 26, MetaParserRULE_item)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(312)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == MetaParserTILDE {
		{
			p.SetState(311)
			p.Match(MetaParserTILDE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	p.SetState(329)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MetaParserSTRING:
		{
			p.SetState(314)
			p.Match(MetaParserSTRING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MetaParserLOWER:
		{
			p.SetState(315)

			var _m = p.Match(MetaParserLOWER)

			localctx.(*ItemContext).operand = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(326)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		switch p.GetTokenStream().LA(1) {
		case MetaParserQUOTATION:
			{
				p.SetState(316)
				p.Match(MetaParserQUOTATION)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case MetaParserEQUALS:
			{
				p.SetState(317)
				p.Match(MetaParserEQUALS)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(318)
				p.Group()
			}

		case MetaParserLPAREN:
			{
				p.SetState(319)
				p.Match(MetaParserLPAREN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(321)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for ok := true; ok; ok = _la == MetaParserLOWER {
				{
					p.SetState(320)

					var _m = p.Match(MetaParserLOWER)

					localctx.(*ItemContext)._LOWER = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				localctx.(*ItemContext).style = append(localctx.(*ItemContext).style, localctx.(*ItemContext)._LOWER)

				p.SetState(323)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}
			{
				p.SetState(325)
				p.Match(MetaParserRPAREN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case MetaParserEOF, MetaParserLOWER, MetaParserSTRING, MetaParserSLASH, MetaParserTILDE, MetaParserLBRACKET, MetaParserLBRACE, MetaParserRBRACE:

		default:
		}

	case MetaParserLBRACE:
		{
			p.SetState(328)
			p.Group()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IGroupContext is an interface to support dynamic dispatch.
type IGroupContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetRepeat returns the repeat token.
	GetRepeat() antlr.Token

	// SetRepeat sets the repeat token.
	SetRepeat(antlr.Token)

	// Getter signatures
	LBRACE() antlr.TerminalNode
	RBRACE() antlr.TerminalNode
	STAR() antlr.TerminalNode
	PLUS() antlr.TerminalNode
	QUESTION() antlr.TerminalNode
	AllItem() []IItemContext
	Item(i int) IItemContext
	SLASH() antlr.TerminalNode
	STRING() antlr.TerminalNode

	// IsGroupContext differentiates from other interfaces.
	IsGroupContext()
}

type GroupContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	repeat antlr.Token
}

func NewEmptyGroupContext() *GroupContext {
	var p = new(GroupContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_group
	return p
}

func InitEmptyGroupContext(p *GroupContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_group
}

func (*GroupContext) IsGroupContext() {}

func NewGroupContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *GroupContext {
	var p = new(GroupContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MetaParserRULE_group

	return p
}

func (s *GroupContext) GetParser() antlr.Parser { return s.parser }

func (s *GroupContext) GetRepeat() antlr.Token { return s.repeat }

func (s *GroupContext) SetRepeat(v antlr.Token) { s.repeat = v }

func (s *GroupContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(MetaParserLBRACE, 0)
}

func (s *GroupContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(MetaParserRBRACE, 0)
}

func (s *GroupContext) STAR() antlr.TerminalNode {
	return s.GetToken(MetaParserSTAR, 0)
}

func (s *GroupContext) PLUS() antlr.TerminalNode {
	return s.GetToken(MetaParserPLUS, 0)
}

func (s *GroupContext) QUESTION() antlr.TerminalNode {
	return s.GetToken(MetaParserQUESTION, 0)
}

func (s *GroupContext) AllItem() []IItemContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IItemContext); ok {
			len++
		}
	}

	tst := make([]IItemContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IItemContext); ok {
			tst[i] = t.(IItemContext)
			i++
		}
	}

	return tst
}

func (s *GroupContext) Item(i int) IItemContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IItemContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IItemContext)
}

func (s *GroupContext) SLASH() antlr.TerminalNode {
	return s.GetToken(MetaParserSLASH, 0)
}

func (s *GroupContext) STRING() antlr.TerminalNode {
	return s.GetToken(MetaParserSTRING, 0)
}

func (s *GroupContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *GroupContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MetaParser) Group() (localctx IGroupContext) {
	localctx = NewGroupContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 28, MetaParserRULE_group)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(331)
		p.Match(MetaParserLBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(333)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = ((int64((_la-40)) & ^0x3f) == 0 && ((int64(1)<<(_la-40))&134348833) != 0) {
		{
			p.SetState(332)
			p.Item()
		}

		p.SetState(335)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(339)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == MetaParserSLASH {
		{
			p.SetState(337)
			p.Match(MetaParserSLASH)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(338)
			p.Match(MetaParserSTRING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(341)
		p.Match(MetaParserRBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(342)

		var _lt = p.GetTokenStream().LT(1)

		localctx.(*GroupContext).repeat = _lt

		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&94575592174780416) != 0) {
			var _ri = p.GetErrorHandler().RecoverInline(p)

			localctx.(*GroupContext).repeat = _ri
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IDefinitionContext is an interface to support dynamic dispatch.
type IDefinitionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetName returns the name token.
	GetName() antlr.Token

	// SetName sets the name token.
	SetName(antlr.Token)

	// GetGuard returns the guard rule contexts.
	GetGuard() IBodyContext

	// GetRight returns the right rule contexts.
	GetRight() IBodyContext

	// SetGuard sets the guard rule contexts.
	SetGuard(IBodyContext)

	// SetRight sets the right rule contexts.
	SetRight(IBodyContext)

	// Getter signatures
	UPPER() antlr.TerminalNode
	LOWER() antlr.TerminalNode
	COLON() antlr.TerminalNode
	Signature() ISignatureContext
	DEFINE() antlr.TerminalNode
	TRANSLATE() antlr.TerminalNode
	AllBody() []IBodyContext
	Body(i int) IBodyContext
	AllAtom() []IAtomContext
	Atom(i int) IAtomContext
	BAR() antlr.TerminalNode

	// IsDefinitionContext differentiates from other interfaces.
	IsDefinitionContext()
}

type DefinitionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	name   antlr.Token
	guard  IBodyContext
	right  IBodyContext
}

func NewEmptyDefinitionContext() *DefinitionContext {
	var p = new(DefinitionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_definition
	return p
}

func InitEmptyDefinitionContext(p *DefinitionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_definition
}

func (*DefinitionContext) IsDefinitionContext() {}

func NewDefinitionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DefinitionContext {
	var p = new(DefinitionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MetaParserRULE_definition

	return p
}

func (s *DefinitionContext) GetParser() antlr.Parser { return s.parser }

func (s *DefinitionContext) GetName() antlr.Token { return s.name }

func (s *DefinitionContext) SetName(v antlr.Token) { s.name = v }

func (s *DefinitionContext) GetGuard() IBodyContext { return s.guard }

func (s *DefinitionContext) GetRight() IBodyContext { return s.right }

func (s *DefinitionContext) SetGuard(v IBodyContext) { s.guard = v }

func (s *DefinitionContext) SetRight(v IBodyContext) { s.right = v }

func (s *DefinitionContext) UPPER() antlr.TerminalNode {
	return s.GetToken(MetaParserUPPER, 0)
}

func (s *DefinitionContext) LOWER() antlr.TerminalNode {
	return s.GetToken(MetaParserLOWER, 0)
}

func (s *DefinitionContext) COLON() antlr.TerminalNode {
	return s.GetToken(MetaParserCOLON, 0)
}

func (s *DefinitionContext) Signature() ISignatureContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISignatureContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISignatureContext)
}

func (s *DefinitionContext) DEFINE() antlr.TerminalNode {
	return s.GetToken(MetaParserDEFINE, 0)
}

func (s *DefinitionContext) TRANSLATE() antlr.TerminalNode {
	return s.GetToken(MetaParserTRANSLATE, 0)
}

func (s *DefinitionContext) AllBody() []IBodyContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IBodyContext); ok {
			len++
		}
	}

	tst := make([]IBodyContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IBodyContext); ok {
			tst[i] = t.(IBodyContext)
			i++
		}
	}

	return tst
}

func (s *DefinitionContext) Body(i int) IBodyContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBodyContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBodyContext)
}

func (s *DefinitionContext) AllAtom() []IAtomContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IAtomContext); ok {
			len++
		}
	}

	tst := make([]IAtomContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IAtomContext); ok {
			tst[i] = t.(IAtomContext)
			i++
		}
	}

	return tst
}

func (s *DefinitionContext) Atom(i int) IAtomContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAtomContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAtomContext)
}

func (s *DefinitionContext) BAR() antlr.TerminalNode {
	return s.GetToken(MetaParserBAR, 0)
}

func (s *DefinitionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DefinitionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MetaParser) Definition() (localctx IDefinitionContext) {
	localctx = NewDefinitionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 30, MetaParserRULE_definition)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(344)

		var _lt = p.GetTokenStream().LT(1)

		localctx.(*DefinitionContext).name = _lt

		_la = p.GetTokenStream().LA(1)

		if !(_la == MetaParserUPPER || _la == MetaParserLOWER) {
			var _ri = p.GetErrorHandler().RecoverInline(p)

			localctx.(*DefinitionContext).name = _ri
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	p.SetState(359)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MetaParserCOLON:
		{
			p.SetState(345)
			p.Match(MetaParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(346)
			p.Signature()
		}

	case MetaParserFOLD, MetaParserUPPER, MetaParserLOWER, MetaParserOPERATION, MetaParserFRESH, MetaParserINT, MetaParserFLOAT, MetaParserSTRING, MetaParserQUOTATION, MetaParserDEFINE, MetaParserTRANSLATE, MetaParserBAR, MetaParserLPAREN, MetaParserLBRACKET, MetaParserLBRACE:
		p.SetState(350)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64((_la-32)) & ^0x3f) == 0 && ((int64(1)<<(_la-32))&45097189249) != 0 {
			{
				p.SetState(347)
				p.Atom()
			}

			p.SetState(352)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		p.SetState(355)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == MetaParserBAR {
			{
				p.SetState(353)
				p.Match(MetaParserBAR)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(354)

				var _x = p.Body()

				localctx.(*DefinitionContext).guard = _x
			}

		}
		{
			p.SetState(357)
			_la = p.GetTokenStream().LA(1)

			if !(_la == MetaParserDEFINE || _la == MetaParserTRANSLATE) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(358)

			var _x = p.Body()

			localctx.(*DefinitionContext).right = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISignatureContext is an interface to support dynamic dispatch.
type ISignatureContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllSortTerm() []ISortTermContext
	SortTerm(i int) ISortTermContext
	AllARROW() []antlr.TerminalNode
	ARROW(i int) antlr.TerminalNode

	// IsSignatureContext differentiates from other interfaces.
	IsSignatureContext()
}

type SignatureContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySignatureContext() *SignatureContext {
	var p = new(SignatureContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_signature
	return p
}

func InitEmptySignatureContext(p *SignatureContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_signature
}

func (*SignatureContext) IsSignatureContext() {}

func NewSignatureContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SignatureContext {
	var p = new(SignatureContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MetaParserRULE_signature

	return p
}

func (s *SignatureContext) GetParser() antlr.Parser { return s.parser }

func (s *SignatureContext) AllSortTerm() []ISortTermContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISortTermContext); ok {
			len++
		}
	}

	tst := make([]ISortTermContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISortTermContext); ok {
			tst[i] = t.(ISortTermContext)
			i++
		}
	}

	return tst
}

func (s *SignatureContext) SortTerm(i int) ISortTermContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISortTermContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISortTermContext)
}

func (s *SignatureContext) AllARROW() []antlr.TerminalNode {
	return s.GetTokens(MetaParserARROW)
}

func (s *SignatureContext) ARROW(i int) antlr.TerminalNode {
	return s.GetToken(MetaParserARROW, i)
}

func (s *SignatureContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SignatureContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MetaParser) Signature() (localctx ISignatureContext) {
	localctx = NewSignatureContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 32, MetaParserRULE_signature)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(361)
		p.SortTerm()
	}
	p.SetState(366)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == MetaParserARROW {
		{
			p.SetState(362)
			p.Match(MetaParserARROW)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(363)
			p.SortTerm()
		}

		p.SetState(368)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISortTermContext is an interface to support dynamic dispatch.
type ISortTermContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	INFERRED() antlr.TerminalNode
	AllSortAtom() []ISortAtomContext
	SortAtom(i int) ISortAtomContext

	// IsSortTermContext differentiates from other interfaces.
	IsSortTermContext()
}

type SortTermContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySortTermContext() *SortTermContext {
	var p = new(SortTermContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_sortTerm
	return p
}

func InitEmptySortTermContext(p *SortTermContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_sortTerm
}

func (*SortTermContext) IsSortTermContext() {}

func NewSortTermContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SortTermContext {
	var p = new(SortTermContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MetaParserRULE_sortTerm

	return p
}

func (s *SortTermContext) GetParser() antlr.Parser { return s.parser }

func (s *SortTermContext) INFERRED() antlr.TerminalNode {
	return s.GetToken(MetaParserINFERRED, 0)
}

func (s *SortTermContext) AllSortAtom() []ISortAtomContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISortAtomContext); ok {
			len++
		}
	}

	tst := make([]ISortAtomContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISortAtomContext); ok {
			tst[i] = t.(ISortAtomContext)
			i++
		}
	}

	return tst
}

func (s *SortTermContext) SortAtom(i int) ISortAtomContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISortAtomContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISortAtomContext)
}

func (s *SortTermContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SortTermContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MetaParser) SortTerm() (localctx ISortTermContext) {
	localctx = NewSortTermContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 34, MetaParserRULE_sortTerm)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(370)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == MetaParserINFERRED {
		{
			p.SetState(369)
			p.Match(MetaParserINFERRED)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	p.SetState(373)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = ((int64((_la-39)) & ^0x3f) == 0 && ((int64(1)<<(_la-39))&83886083) != 0) {
		{
			p.SetState(372)
			p.SortAtom()
		}

		p.SetState(375)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISortAtomContext is an interface to support dynamic dispatch.
type ISortAtomContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	UPPER() antlr.TerminalNode
	LOWER() antlr.TerminalNode
	LBRACKET() antlr.TerminalNode
	AllSortTerm() []ISortTermContext
	SortTerm(i int) ISortTermContext
	RBRACKET() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	LAST_COMMA() antlr.TerminalNode

	// IsSortAtomContext differentiates from other interfaces.
	IsSortAtomContext()
}

type SortAtomContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySortAtomContext() *SortAtomContext {
	var p = new(SortAtomContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_sortAtom
	return p
}

func InitEmptySortAtomContext(p *SortAtomContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_sortAtom
}

func (*SortAtomContext) IsSortAtomContext() {}

func NewSortAtomContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SortAtomContext {
	var p = new(SortAtomContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MetaParserRULE_sortAtom

	return p
}

func (s *SortAtomContext) GetParser() antlr.Parser { return s.parser }

func (s *SortAtomContext) UPPER() antlr.TerminalNode {
	return s.GetToken(MetaParserUPPER, 0)
}

func (s *SortAtomContext) LOWER() antlr.TerminalNode {
	return s.GetToken(MetaParserLOWER, 0)
}

func (s *SortAtomContext) LBRACKET() antlr.TerminalNode {
	return s.GetToken(MetaParserLBRACKET, 0)
}

func (s *SortAtomContext) AllSortTerm() []ISortTermContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISortTermContext); ok {
			len++
		}
	}

	tst := make([]ISortTermContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISortTermContext); ok {
			tst[i] = t.(ISortTermContext)
			i++
		}
	}

	return tst
}

func (s *SortAtomContext) SortTerm(i int) ISortTermContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISortTermContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISortTermContext)
}

func (s *SortAtomContext) RBRACKET() antlr.TerminalNode {
	return s.GetToken(MetaParserRBRACKET, 0)
}

func (s *SortAtomContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(MetaParserLPAREN, 0)
}

func (s *SortAtomContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(MetaParserRPAREN, 0)
}

func (s *SortAtomContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(MetaParserCOMMA)
}

func (s *SortAtomContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(MetaParserCOMMA, i)
}

func (s *SortAtomContext) LAST_COMMA() antlr.TerminalNode {
	return s.GetToken(MetaParserLAST_COMMA, 0)
}

func (s *SortAtomContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SortAtomContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MetaParser) SortAtom() (localctx ISortAtomContext) {
	localctx = NewSortAtomContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 36, MetaParserRULE_sortAtom)
	var _la int

	p.SetState(398)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MetaParserUPPER:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(377)
			p.Match(MetaParserUPPER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MetaParserLOWER:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(378)
			p.Match(MetaParserLOWER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MetaParserLBRACKET:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(379)
			p.Match(MetaParserLBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(380)
			p.SortTerm()
		}
		{
			p.SetState(381)
			p.Match(MetaParserRBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MetaParserLPAREN:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(383)
			p.Match(MetaParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(395)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64((_la-25)) & ^0x3f) == 0 && ((int64(1)<<(_la-25))&1374389583873) != 0 {
			{
				p.SetState(384)
				p.SortTerm()
			}
			p.SetState(389)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == MetaParserCOMMA {
				{
					p.SetState(385)
					p.Match(MetaParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(386)
					p.SortTerm()
				}

				p.SetState(391)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}
			p.SetState(393)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == MetaParserLAST_COMMA {
				{
					p.SetState(392)
					p.Match(MetaParserLAST_COMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			}

		}
		{
			p.SetState(397)
			p.Match(MetaParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IBodyContext is an interface to support dynamic dispatch.
type IBodyContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_SEQUENCE returns the _SEQUENCE token.
	Get_SEQUENCE() antlr.Token

	// Get_THEN_WORD returns the _THEN_WORD token.
	Get_THEN_WORD() antlr.Token

	// Get_ELSE returns the _ELSE token.
	Get_ELSE() antlr.Token

	// Get_tset756 returns the _tset756 token.
	Get_tset756() antlr.Token

	// Set_SEQUENCE sets the _SEQUENCE token.
	Set_SEQUENCE(antlr.Token)

	// Set_THEN_WORD sets the _THEN_WORD token.
	Set_THEN_WORD(antlr.Token)

	// Set_ELSE sets the _ELSE token.
	Set_ELSE(antlr.Token)

	// Set_tset756 sets the _tset756 token.
	Set_tset756(antlr.Token)

	// GetJoints returns the joints token list.
	GetJoints() []antlr.Token

	// SetJoints sets the joints token list.
	SetJoints([]antlr.Token)

	// Getter signatures
	AllPart() []IPartContext
	Part(i int) IPartContext
	AllSEQUENCE() []antlr.TerminalNode
	SEQUENCE(i int) antlr.TerminalNode
	AllTHEN_WORD() []antlr.TerminalNode
	THEN_WORD(i int) antlr.TerminalNode
	AllELSE() []antlr.TerminalNode
	ELSE(i int) antlr.TerminalNode

	// IsBodyContext differentiates from other interfaces.
	IsBodyContext()
}

type BodyContext struct {
	antlr.BaseParserRuleContext
	parser     antlr.Parser
	_SEQUENCE  antlr.Token
	joints     []antlr.Token
	_THEN_WORD antlr.Token
	_ELSE      antlr.Token
	_tset756   antlr.Token
}

func NewEmptyBodyContext() *BodyContext {
	var p = new(BodyContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_body
	return p
}

func InitEmptyBodyContext(p *BodyContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_body
}

func (*BodyContext) IsBodyContext() {}

func NewBodyContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BodyContext {
	var p = new(BodyContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MetaParserRULE_body

	return p
}

func (s *BodyContext) GetParser() antlr.Parser { return s.parser }

func (s *BodyContext) Get_SEQUENCE() antlr.Token { return s._SEQUENCE }

func (s *BodyContext) Get_THEN_WORD() antlr.Token { return s._THEN_WORD }

func (s *BodyContext) Get_ELSE() antlr.Token { return s._ELSE }

func (s *BodyContext) Get_tset756() antlr.Token { return s._tset756 }

func (s *BodyContext) Set_SEQUENCE(v antlr.Token) { s._SEQUENCE = v }

func (s *BodyContext) Set_THEN_WORD(v antlr.Token) { s._THEN_WORD = v }

func (s *BodyContext) Set_ELSE(v antlr.Token) { s._ELSE = v }

func (s *BodyContext) Set_tset756(v antlr.Token) { s._tset756 = v }

func (s *BodyContext) GetJoints() []antlr.Token { return s.joints }

func (s *BodyContext) SetJoints(v []antlr.Token) { s.joints = v }

func (s *BodyContext) AllPart() []IPartContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPartContext); ok {
			len++
		}
	}

	tst := make([]IPartContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPartContext); ok {
			tst[i] = t.(IPartContext)
			i++
		}
	}

	return tst
}

func (s *BodyContext) Part(i int) IPartContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPartContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPartContext)
}

func (s *BodyContext) AllSEQUENCE() []antlr.TerminalNode {
	return s.GetTokens(MetaParserSEQUENCE)
}

func (s *BodyContext) SEQUENCE(i int) antlr.TerminalNode {
	return s.GetToken(MetaParserSEQUENCE, i)
}

func (s *BodyContext) AllTHEN_WORD() []antlr.TerminalNode {
	return s.GetTokens(MetaParserTHEN_WORD)
}

func (s *BodyContext) THEN_WORD(i int) antlr.TerminalNode {
	return s.GetToken(MetaParserTHEN_WORD, i)
}

func (s *BodyContext) AllELSE() []antlr.TerminalNode {
	return s.GetTokens(MetaParserELSE)
}

func (s *BodyContext) ELSE(i int) antlr.TerminalNode {
	return s.GetToken(MetaParserELSE, i)
}

func (s *BodyContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BodyContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MetaParser) Body() (localctx IBodyContext) {
	localctx = NewBodyContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 38, MetaParserRULE_body)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(400)
		p.Part()
	}
	p.SetState(405)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&3758096384) != 0 {
		{
			p.SetState(401)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*BodyContext)._tset756 = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&3758096384) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*BodyContext)._tset756 = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		localctx.(*BodyContext).joints = append(localctx.(*BodyContext).joints, localctx.(*BodyContext)._tset756)
		{
			p.SetState(402)
			p.Part()
		}

		p.SetState(407)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IPartContext is an interface to support dynamic dispatch.
type IPartContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Chain() IChainContext
	AllOpening() []IOpeningContext
	Opening(i int) IOpeningContext
	AllBranches() []IBranchesContext
	Branches(i int) IBranchesContext

	// IsPartContext differentiates from other interfaces.
	IsPartContext()
}

type PartContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPartContext() *PartContext {
	var p = new(PartContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_part
	return p
}

func InitEmptyPartContext(p *PartContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_part
}

func (*PartContext) IsPartContext() {}

func NewPartContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PartContext {
	var p = new(PartContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MetaParserRULE_part

	return p
}

func (s *PartContext) GetParser() antlr.Parser { return s.parser }

func (s *PartContext) Chain() IChainContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IChainContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IChainContext)
}

func (s *PartContext) AllOpening() []IOpeningContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IOpeningContext); ok {
			len++
		}
	}

	tst := make([]IOpeningContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IOpeningContext); ok {
			tst[i] = t.(IOpeningContext)
			i++
		}
	}

	return tst
}

func (s *PartContext) Opening(i int) IOpeningContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOpeningContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOpeningContext)
}

func (s *PartContext) AllBranches() []IBranchesContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IBranchesContext); ok {
			len++
		}
	}

	tst := make([]IBranchesContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IBranchesContext); ok {
			tst[i] = t.(IBranchesContext)
			i++
		}
	}

	return tst
}

func (s *PartContext) Branches(i int) IBranchesContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBranchesContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBranchesContext)
}

func (s *PartContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PartContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MetaParser) Part() (localctx IPartContext) {
	localctx = NewPartContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 40, MetaParserRULE_part)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(411)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == MetaParserIF || _la == MetaParserLET {
		{
			p.SetState(408)
			p.Opening()
		}

		p.SetState(413)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(414)
		p.Chain()
	}
	p.SetState(418)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == MetaParserCOLON {
		{
			p.SetState(415)
			p.Branches()
		}

		p.SetState(420)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IOpeningContext is an interface to support dynamic dispatch.
type IOpeningContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	IF() antlr.TerminalNode
	LET() antlr.TerminalNode
	AllChain() []IChainContext
	Chain(i int) IChainContext
	EQUALS() antlr.TerminalNode
	Body() IBodyContext
	SEMICOLON() antlr.TerminalNode
	AllBAR() []antlr.TerminalNode
	BAR(i int) antlr.TerminalNode

	// IsOpeningContext differentiates from other interfaces.
	IsOpeningContext()
}

type OpeningContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyOpeningContext() *OpeningContext {
	var p = new(OpeningContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_opening
	return p
}

func InitEmptyOpeningContext(p *OpeningContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_opening
}

func (*OpeningContext) IsOpeningContext() {}

func NewOpeningContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OpeningContext {
	var p = new(OpeningContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MetaParserRULE_opening

	return p
}

func (s *OpeningContext) GetParser() antlr.Parser { return s.parser }

func (s *OpeningContext) IF() antlr.TerminalNode {
	return s.GetToken(MetaParserIF, 0)
}

func (s *OpeningContext) LET() antlr.TerminalNode {
	return s.GetToken(MetaParserLET, 0)
}

func (s *OpeningContext) AllChain() []IChainContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IChainContext); ok {
			len++
		}
	}

	tst := make([]IChainContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IChainContext); ok {
			tst[i] = t.(IChainContext)
			i++
		}
	}

	return tst
}

func (s *OpeningContext) Chain(i int) IChainContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IChainContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IChainContext)
}

func (s *OpeningContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(MetaParserEQUALS, 0)
}

func (s *OpeningContext) Body() IBodyContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBodyContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBodyContext)
}

func (s *OpeningContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(MetaParserSEMICOLON, 0)
}

func (s *OpeningContext) AllBAR() []antlr.TerminalNode {
	return s.GetTokens(MetaParserBAR)
}

func (s *OpeningContext) BAR(i int) antlr.TerminalNode {
	return s.GetToken(MetaParserBAR, i)
}

func (s *OpeningContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OpeningContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MetaParser) Opening() (localctx IOpeningContext) {
	localctx = NewOpeningContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 42, MetaParserRULE_opening)
	var _la int

	p.SetState(435)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MetaParserIF:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(421)
			p.Match(MetaParserIF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MetaParserLET:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(422)
			p.Match(MetaParserLET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(423)
			p.Chain()
		}
		p.SetState(428)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == MetaParserBAR {
			{
				p.SetState(424)
				p.Match(MetaParserBAR)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(425)
				p.Chain()
			}

			p.SetState(430)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(431)
			p.Match(MetaParserEQUALS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(432)
			p.Body()
		}
		{
			p.SetState(433)
			p.Match(MetaParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IBranchesContext is an interface to support dynamic dispatch.
type IBranchesContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	COLON() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	AllBranch() []IBranchContext
	Branch(i int) IBranchContext
	RPAREN() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	LAST_COMMA() antlr.TerminalNode

	// IsBranchesContext differentiates from other interfaces.
	IsBranchesContext()
}

type BranchesContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyBranchesContext() *BranchesContext {
	var p = new(BranchesContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_branches
	return p
}

func InitEmptyBranchesContext(p *BranchesContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_branches
}

func (*BranchesContext) IsBranchesContext() {}

func NewBranchesContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BranchesContext {
	var p = new(BranchesContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MetaParserRULE_branches

	return p
}

func (s *BranchesContext) GetParser() antlr.Parser { return s.parser }

func (s *BranchesContext) COLON() antlr.TerminalNode {
	return s.GetToken(MetaParserCOLON, 0)
}

func (s *BranchesContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(MetaParserLPAREN, 0)
}

func (s *BranchesContext) AllBranch() []IBranchContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IBranchContext); ok {
			len++
		}
	}

	tst := make([]IBranchContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IBranchContext); ok {
			tst[i] = t.(IBranchContext)
			i++
		}
	}

	return tst
}

func (s *BranchesContext) Branch(i int) IBranchContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBranchContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBranchContext)
}

func (s *BranchesContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(MetaParserRPAREN, 0)
}

func (s *BranchesContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(MetaParserCOMMA)
}

func (s *BranchesContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(MetaParserCOMMA, i)
}

func (s *BranchesContext) LAST_COMMA() antlr.TerminalNode {
	return s.GetToken(MetaParserLAST_COMMA, 0)
}

func (s *BranchesContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BranchesContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MetaParser) Branches() (localctx IBranchesContext) {
	localctx = NewBranchesContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 44, MetaParserRULE_branches)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(437)
		p.Match(MetaParserCOLON)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(438)
		p.Match(MetaParserLPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(439)
		p.Branch()
	}
	p.SetState(444)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == MetaParserCOMMA {
		{
			p.SetState(440)
			p.Match(MetaParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(441)
			p.Branch()
		}

		p.SetState(446)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(448)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == MetaParserLAST_COMMA {
		{
			p.SetState(447)
			p.Match(MetaParserLAST_COMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(450)
		p.Match(MetaParserRPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IBranchContext is an interface to support dynamic dispatch.
type IBranchContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_body returns the _body rule contexts.
	Get_body() IBodyContext

	// GetResult returns the result rule contexts.
	GetResult() IBodyContext

	// Set_body sets the _body rule contexts.
	Set_body(IBodyContext)

	// SetResult sets the result rule contexts.
	SetResult(IBodyContext)

	// GetBarred returns the barred rule context list.
	GetBarred() []IBodyContext

	// SetBarred sets the barred rule context list.
	SetBarred([]IBodyContext)

	// Getter signatures
	Chain() IChainContext
	THEN() antlr.TerminalNode
	AllBody() []IBodyContext
	Body(i int) IBodyContext
	AllBAR() []antlr.TerminalNode
	BAR(i int) antlr.TerminalNode

	// IsBranchContext differentiates from other interfaces.
	IsBranchContext()
}

type BranchContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	_body  IBodyContext
	barred []IBodyContext
	result IBodyContext
}

func NewEmptyBranchContext() *BranchContext {
	var p = new(BranchContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_branch
	return p
}

func InitEmptyBranchContext(p *BranchContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_branch
}

func (*BranchContext) IsBranchContext() {}

func NewBranchContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BranchContext {
	var p = new(BranchContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MetaParserRULE_branch

	return p
}

func (s *BranchContext) GetParser() antlr.Parser { return s.parser }

func (s *BranchContext) Get_body() IBodyContext { return s._body }

func (s *BranchContext) GetResult() IBodyContext { return s.result }

func (s *BranchContext) Set_body(v IBodyContext) { s._body = v }

func (s *BranchContext) SetResult(v IBodyContext) { s.result = v }

func (s *BranchContext) GetBarred() []IBodyContext { return s.barred }

func (s *BranchContext) SetBarred(v []IBodyContext) { s.barred = v }

func (s *BranchContext) Chain() IChainContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IChainContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IChainContext)
}

func (s *BranchContext) THEN() antlr.TerminalNode {
	return s.GetToken(MetaParserTHEN, 0)
}

func (s *BranchContext) AllBody() []IBodyContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IBodyContext); ok {
			len++
		}
	}

	tst := make([]IBodyContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IBodyContext); ok {
			tst[i] = t.(IBodyContext)
			i++
		}
	}

	return tst
}

func (s *BranchContext) Body(i int) IBodyContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBodyContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBodyContext)
}

func (s *BranchContext) AllBAR() []antlr.TerminalNode {
	return s.GetTokens(MetaParserBAR)
}

func (s *BranchContext) BAR(i int) antlr.TerminalNode {
	return s.GetToken(MetaParserBAR, i)
}

func (s *BranchContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BranchContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MetaParser) Branch() (localctx IBranchContext) {
	localctx = NewBranchContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 46, MetaParserRULE_branch)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(452)
		p.Chain()
	}
	p.SetState(457)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == MetaParserBAR {
		{
			p.SetState(453)
			p.Match(MetaParserBAR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(454)

			var _x = p.Body()

			localctx.(*BranchContext)._body = _x
		}
		localctx.(*BranchContext).barred = append(localctx.(*BranchContext).barred, localctx.(*BranchContext)._body)

		p.SetState(459)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(460)
		p.Match(MetaParserTHEN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(461)

		var _x = p.Body()

		localctx.(*BranchContext).result = _x
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IChainContext is an interface to support dynamic dispatch.
type IChainContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_OPERATOR returns the _OPERATOR token.
	Get_OPERATOR() antlr.Token

	// Get_PLUS returns the _PLUS token.
	Get_PLUS() antlr.Token

	// Get_MINUS returns the _MINUS token.
	Get_MINUS() antlr.Token

	// Get_STAR returns the _STAR token.
	Get_STAR() antlr.Token

	// Get_SLASH returns the _SLASH token.
	Get_SLASH() antlr.Token

	// Get_tset866 returns the _tset866 token.
	Get_tset866() antlr.Token

	// Set_OPERATOR sets the _OPERATOR token.
	Set_OPERATOR(antlr.Token)

	// Set_PLUS sets the _PLUS token.
	Set_PLUS(antlr.Token)

	// Set_MINUS sets the _MINUS token.
	Set_MINUS(antlr.Token)

	// Set_STAR sets the _STAR token.
	Set_STAR(antlr.Token)

	// Set_SLASH sets the _SLASH token.
	Set_SLASH(antlr.Token)

	// Set_tset866 sets the _tset866 token.
	Set_tset866(antlr.Token)

	// GetOperators returns the operators token list.
	GetOperators() []antlr.Token

	// SetOperators sets the operators token list.
	SetOperators([]antlr.Token)

	// Getter signatures
	AllApplication() []IApplicationContext
	Application(i int) IApplicationContext
	AllOPERATOR() []antlr.TerminalNode
	OPERATOR(i int) antlr.TerminalNode
	AllPLUS() []antlr.TerminalNode
	PLUS(i int) antlr.TerminalNode
	AllMINUS() []antlr.TerminalNode
	MINUS(i int) antlr.TerminalNode
	AllSTAR() []antlr.TerminalNode
	STAR(i int) antlr.TerminalNode
	AllSLASH() []antlr.TerminalNode
	SLASH(i int) antlr.TerminalNode

	// IsChainContext differentiates from other interfaces.
	IsChainContext()
}

type ChainContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	_OPERATOR antlr.Token
	operators []antlr.Token
	_PLUS     antlr.Token
	_MINUS    antlr.Token
	_STAR     antlr.Token
	_SLASH    antlr.Token
	_tset866  antlr.Token
}

func NewEmptyChainContext() *ChainContext {
	var p = new(ChainContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_chain
	return p
}

func InitEmptyChainContext(p *ChainContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_chain
}

func (*ChainContext) IsChainContext() {}

func NewChainContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ChainContext {
	var p = new(ChainContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MetaParserRULE_chain

	return p
}

func (s *ChainContext) GetParser() antlr.Parser { return s.parser }

func (s *ChainContext) Get_OPERATOR() antlr.Token { return s._OPERATOR }

func (s *ChainContext) Get_PLUS() antlr.Token { return s._PLUS }

func (s *ChainContext) Get_MINUS() antlr.Token { return s._MINUS }

func (s *ChainContext) Get_STAR() antlr.Token { return s._STAR }

func (s *ChainContext) Get_SLASH() antlr.Token { return s._SLASH }

func (s *ChainContext) Get_tset866() antlr.Token { return s._tset866 }

func (s *ChainContext) Set_OPERATOR(v antlr.Token) { s._OPERATOR = v }

func (s *ChainContext) Set_PLUS(v antlr.Token) { s._PLUS = v }

func (s *ChainContext) Set_MINUS(v antlr.Token) { s._MINUS = v }

func (s *ChainContext) Set_STAR(v antlr.Token) { s._STAR = v }

func (s *ChainContext) Set_SLASH(v antlr.Token) { s._SLASH = v }

func (s *ChainContext) Set_tset866(v antlr.Token) { s._tset866 = v }

func (s *ChainContext) GetOperators() []antlr.Token { return s.operators }

func (s *ChainContext) SetOperators(v []antlr.Token) { s.operators = v }

func (s *ChainContext) AllApplication() []IApplicationContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IApplicationContext); ok {
			len++
		}
	}

	tst := make([]IApplicationContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IApplicationContext); ok {
			tst[i] = t.(IApplicationContext)
			i++
		}
	}

	return tst
}

func (s *ChainContext) Application(i int) IApplicationContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IApplicationContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IApplicationContext)
}

func (s *ChainContext) AllOPERATOR() []antlr.TerminalNode {
	return s.GetTokens(MetaParserOPERATOR)
}

func (s *ChainContext) OPERATOR(i int) antlr.TerminalNode {
	return s.GetToken(MetaParserOPERATOR, i)
}

func (s *ChainContext) AllPLUS() []antlr.TerminalNode {
	return s.GetTokens(MetaParserPLUS)
}

func (s *ChainContext) PLUS(i int) antlr.TerminalNode {
	return s.GetToken(MetaParserPLUS, i)
}

func (s *ChainContext) AllMINUS() []antlr.TerminalNode {
	return s.GetTokens(MetaParserMINUS)
}

func (s *ChainContext) MINUS(i int) antlr.TerminalNode {
	return s.GetToken(MetaParserMINUS, i)
}

func (s *ChainContext) AllSTAR() []antlr.TerminalNode {
	return s.GetTokens(MetaParserSTAR)
}

func (s *ChainContext) STAR(i int) antlr.TerminalNode {
	return s.GetToken(MetaParserSTAR, i)
}

func (s *ChainContext) AllSLASH() []antlr.TerminalNode {
	return s.GetTokens(MetaParserSLASH)
}

func (s *ChainContext) SLASH(i int) antlr.TerminalNode {
	return s.GetToken(MetaParserSLASH, i)
}

func (s *ChainContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ChainContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MetaParser) Chain() (localctx IChainContext) {
	localctx = NewChainContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 48, MetaParserRULE_chain)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(463)
		p.Application()
	}
	p.SetState(468)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&69805794224242688) != 0 {
		{
			p.SetState(464)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*ChainContext)._tset866 = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&69805794224242688) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*ChainContext)._tset866 = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		localctx.(*ChainContext).operators = append(localctx.(*ChainContext).operators, localctx.(*ChainContext)._tset866)
		{
			p.SetState(465)
			p.Application()
		}

		p.SetState(470)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IApplicationContext is an interface to support dynamic dispatch.
type IApplicationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllMINUS() []antlr.TerminalNode
	MINUS(i int) antlr.TerminalNode
	AllAtom() []IAtomContext
	Atom(i int) IAtomContext

	// IsApplicationContext differentiates from other interfaces.
	IsApplicationContext()
}

type ApplicationContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyApplicationContext() *ApplicationContext {
	var p = new(ApplicationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_application
	return p
}

func InitEmptyApplicationContext(p *ApplicationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_application
}

func (*ApplicationContext) IsApplicationContext() {}

func NewApplicationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ApplicationContext {
	var p = new(ApplicationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MetaParserRULE_application

	return p
}

func (s *ApplicationContext) GetParser() antlr.Parser { return s.parser }

func (s *ApplicationContext) AllMINUS() []antlr.TerminalNode {
	return s.GetTokens(MetaParserMINUS)
}

func (s *ApplicationContext) MINUS(i int) antlr.TerminalNode {
	return s.GetToken(MetaParserMINUS, i)
}

func (s *ApplicationContext) AllAtom() []IAtomContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IAtomContext); ok {
			len++
		}
	}

	tst := make([]IAtomContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IAtomContext); ok {
			tst[i] = t.(IAtomContext)
			i++
		}
	}

	return tst
}

func (s *ApplicationContext) Atom(i int) IAtomContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAtomContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAtomContext)
}

func (s *ApplicationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ApplicationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MetaParser) Application() (localctx IApplicationContext) {
	localctx = NewApplicationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 50, MetaParserRULE_application)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(474)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == MetaParserMINUS {
		{
			p.SetState(471)
			p.Match(MetaParserMINUS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(476)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(478)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = ((int64((_la-32)) & ^0x3f) == 0 && ((int64(1)<<(_la-32))&45097189249) != 0) {
		{
			p.SetState(477)
			p.Atom()
		}

		p.SetState(480)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IAtomContext is an interface to support dynamic dispatch.
type IAtomContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetLeaf returns the leaf token.
	GetLeaf() antlr.Token

	// SetLeaf sets the leaf token.
	SetLeaf(antlr.Token)

	// Getter signatures
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	LBRACKET() antlr.TerminalNode
	RBRACKET() antlr.TerminalNode
	LBRACE() antlr.TerminalNode
	RBRACE() antlr.TerminalNode
	AllSubstitution() []ISubstitutionContext
	Substitution(i int) ISubstitutionContext
	UPPER() antlr.TerminalNode
	LOWER() antlr.TerminalNode
	OPERATION() antlr.TerminalNode
	FRESH() antlr.TerminalNode
	INT() antlr.TerminalNode
	FLOAT() antlr.TerminalNode
	STRING() antlr.TerminalNode
	QUOTATION() antlr.TerminalNode
	AllChoice() []IChoiceContext
	Choice(i int) IChoiceContext
	FOLD() antlr.TerminalNode
	AllBody() []IBodyContext
	Body(i int) IBodyContext
	AllEntry() []IEntryContext
	Entry(i int) IEntryContext
	THEN() antlr.TerminalNode
	BAR() antlr.TerminalNode
	AllQualifier() []IQualifierContext
	Qualifier(i int) IQualifierContext
	LAST_COMMA() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsAtomContext differentiates from other interfaces.
	IsAtomContext()
}

type AtomContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	leaf   antlr.Token
}

func NewEmptyAtomContext() *AtomContext {
	var p = new(AtomContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_atom
	return p
}

func InitEmptyAtomContext(p *AtomContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_atom
}

func (*AtomContext) IsAtomContext() {}

func NewAtomContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AtomContext {
	var p = new(AtomContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MetaParserRULE_atom

	return p
}

func (s *AtomContext) GetParser() antlr.Parser { return s.parser }

func (s *AtomContext) GetLeaf() antlr.Token { return s.leaf }

func (s *AtomContext) SetLeaf(v antlr.Token) { s.leaf = v }

func (s *AtomContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(MetaParserLPAREN, 0)
}

func (s *AtomContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(MetaParserRPAREN, 0)
}

func (s *AtomContext) LBRACKET() antlr.TerminalNode {
	return s.GetToken(MetaParserLBRACKET, 0)
}

func (s *AtomContext) RBRACKET() antlr.TerminalNode {
	return s.GetToken(MetaParserRBRACKET, 0)
}

func (s *AtomContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(MetaParserLBRACE, 0)
}

func (s *AtomContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(MetaParserRBRACE, 0)
}

func (s *AtomContext) AllSubstitution() []ISubstitutionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISubstitutionContext); ok {
			len++
		}
	}

	tst := make([]ISubstitutionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISubstitutionContext); ok {
			tst[i] = t.(ISubstitutionContext)
			i++
		}
	}

	return tst
}

func (s *AtomContext) Substitution(i int) ISubstitutionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISubstitutionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISubstitutionContext)
}

func (s *AtomContext) UPPER() antlr.TerminalNode {
	return s.GetToken(MetaParserUPPER, 0)
}

func (s *AtomContext) LOWER() antlr.TerminalNode {
	return s.GetToken(MetaParserLOWER, 0)
}

func (s *AtomContext) OPERATION() antlr.TerminalNode {
	return s.GetToken(MetaParserOPERATION, 0)
}

func (s *AtomContext) FRESH() antlr.TerminalNode {
	return s.GetToken(MetaParserFRESH, 0)
}

func (s *AtomContext) INT() antlr.TerminalNode {
	return s.GetToken(MetaParserINT, 0)
}

func (s *AtomContext) FLOAT() antlr.TerminalNode {
	return s.GetToken(MetaParserFLOAT, 0)
}

func (s *AtomContext) STRING() antlr.TerminalNode {
	return s.GetToken(MetaParserSTRING, 0)
}

func (s *AtomContext) QUOTATION() antlr.TerminalNode {
	return s.GetToken(MetaParserQUOTATION, 0)
}

func (s *AtomContext) AllChoice() []IChoiceContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IChoiceContext); ok {
			len++
		}
	}

	tst := make([]IChoiceContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IChoiceContext); ok {
			tst[i] = t.(IChoiceContext)
			i++
		}
	}

	return tst
}

func (s *AtomContext) Choice(i int) IChoiceContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IChoiceContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IChoiceContext)
}

func (s *AtomContext) FOLD() antlr.TerminalNode {
	return s.GetToken(MetaParserFOLD, 0)
}

func (s *AtomContext) AllBody() []IBodyContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IBodyContext); ok {
			len++
		}
	}

	tst := make([]IBodyContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IBodyContext); ok {
			tst[i] = t.(IBodyContext)
			i++
		}
	}

	return tst
}

func (s *AtomContext) Body(i int) IBodyContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBodyContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBodyContext)
}

func (s *AtomContext) AllEntry() []IEntryContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IEntryContext); ok {
			len++
		}
	}

	tst := make([]IEntryContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IEntryContext); ok {
			tst[i] = t.(IEntryContext)
			i++
		}
	}

	return tst
}

func (s *AtomContext) Entry(i int) IEntryContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IEntryContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IEntryContext)
}

func (s *AtomContext) THEN() antlr.TerminalNode {
	return s.GetToken(MetaParserTHEN, 0)
}

func (s *AtomContext) BAR() antlr.TerminalNode {
	return s.GetToken(MetaParserBAR, 0)
}

func (s *AtomContext) AllQualifier() []IQualifierContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IQualifierContext); ok {
			len++
		}
	}

	tst := make([]IQualifierContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IQualifierContext); ok {
			tst[i] = t.(IQualifierContext)
			i++
		}
	}

	return tst
}

func (s *AtomContext) Qualifier(i int) IQualifierContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IQualifierContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IQualifierContext)
}

func (s *AtomContext) LAST_COMMA() antlr.TerminalNode {
	return s.GetToken(MetaParserLAST_COMMA, 0)
}

func (s *AtomContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(MetaParserCOMMA)
}

func (s *AtomContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(MetaParserCOMMA, i)
}

func (s *AtomContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AtomContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MetaParser) Atom() (localctx IAtomContext) {
	localctx = NewAtomContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 52, MetaParserRULE_atom)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(548)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MetaParserUPPER, MetaParserLOWER, MetaParserOPERATION, MetaParserFRESH, MetaParserINT, MetaParserFLOAT, MetaParserSTRING, MetaParserQUOTATION:
		{
			p.SetState(482)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*AtomContext).leaf = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&140187732541440) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*AtomContext).leaf = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case MetaParserLPAREN:
		{
			p.SetState(483)
			p.Match(MetaParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(499)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64((_la-28)) & ^0x3f) == 0 && ((int64(1)<<(_la-28))&721588583441) != 0 {
			{
				p.SetState(484)
				p.Choice()
			}
			p.SetState(497)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetTokenStream().LA(1) {
			case MetaParserTHEN:
				{
					p.SetState(485)
					p.Match(MetaParserTHEN)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(486)
					p.Body()
				}

			case MetaParserLAST_COMMA, MetaParserCOMMA, MetaParserRPAREN:
				p.SetState(491)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)

				for _la == MetaParserCOMMA {
					{
						p.SetState(487)
						p.Match(MetaParserCOMMA)
						if p.HasError() {
							// Recognition error - abort rule
							goto errorExit
						}
					}
					{
						p.SetState(488)
						p.Choice()
					}

					p.SetState(493)
					p.GetErrorHandler().Sync(p)
					if p.HasError() {
						goto errorExit
					}
					_la = p.GetTokenStream().LA(1)
				}
				p.SetState(495)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)

				if _la == MetaParserLAST_COMMA {
					{
						p.SetState(494)
						p.Match(MetaParserLAST_COMMA)
						if p.HasError() {
							// Recognition error - abort rule
							goto errorExit
						}
					}

				}

			default:
				p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
				goto errorExit
			}

		}
		{
			p.SetState(501)
			p.Match(MetaParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MetaParserFOLD, MetaParserLBRACKET:
		p.SetState(503)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == MetaParserFOLD {
			{
				p.SetState(502)
				p.Match(MetaParserFOLD)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(505)
			p.Match(MetaParserLBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(528)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64((_la-28)) & ^0x3f) == 0 && ((int64(1)<<(_la-28))&721588583441) != 0 {
			{
				p.SetState(506)
				p.Body()
			}
			p.SetState(523)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetTokenStream().LA(1) {
			case MetaParserBAR:
				{
					p.SetState(507)
					p.Match(MetaParserBAR)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(508)
					p.Qualifier()
				}
				p.SetState(513)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)

				for _la == MetaParserCOMMA {
					{
						p.SetState(509)
						p.Match(MetaParserCOMMA)
						if p.HasError() {
							// Recognition error - abort rule
							goto errorExit
						}
					}
					{
						p.SetState(510)
						p.Qualifier()
					}

					p.SetState(515)
					p.GetErrorHandler().Sync(p)
					if p.HasError() {
						goto errorExit
					}
					_la = p.GetTokenStream().LA(1)
				}

			case MetaParserLAST_COMMA, MetaParserCOMMA, MetaParserRBRACKET:
				p.SetState(520)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)

				for _la == MetaParserCOMMA {
					{
						p.SetState(516)
						p.Match(MetaParserCOMMA)
						if p.HasError() {
							// Recognition error - abort rule
							goto errorExit
						}
					}
					{
						p.SetState(517)
						p.Body()
					}

					p.SetState(522)
					p.GetErrorHandler().Sync(p)
					if p.HasError() {
						goto errorExit
					}
					_la = p.GetTokenStream().LA(1)
				}

			default:
				p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
				goto errorExit
			}
			p.SetState(526)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == MetaParserLAST_COMMA {
				{
					p.SetState(525)
					p.Match(MetaParserLAST_COMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			}

		}
		{
			p.SetState(530)
			p.Match(MetaParserRBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MetaParserLBRACE:
		{
			p.SetState(531)
			p.Match(MetaParserLBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(545)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64((_la-32)) & ^0x3f) == 0 && ((int64(1)<<(_la-32))&45099286401) != 0 {
			{
				p.SetState(532)
				p.Entry()
			}
			p.SetState(537)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == MetaParserCOMMA {
				{
					p.SetState(533)
					p.Match(MetaParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(534)
					p.Entry()
				}

				p.SetState(539)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}
			p.SetState(543)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			switch p.GetTokenStream().LA(1) {
			case MetaParserBAR:
				{
					p.SetState(540)
					p.Match(MetaParserBAR)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(541)
					p.Body()
				}

			case MetaParserLAST_COMMA:
				{
					p.SetState(542)
					p.Match(MetaParserLAST_COMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			case MetaParserRBRACE:

			default:
			}

		}
		{
			p.SetState(547)
			p.Match(MetaParserRBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.SetState(553)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == MetaParserSUBSTITUTE {
		{
			p.SetState(550)
			p.Substitution()
		}

		p.SetState(555)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IChoiceContext is an interface to support dynamic dispatch.
type IChoiceContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllBody() []IBodyContext
	Body(i int) IBodyContext
	AllBAR() []antlr.TerminalNode
	BAR(i int) antlr.TerminalNode

	// IsChoiceContext differentiates from other interfaces.
	IsChoiceContext()
}

type ChoiceContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyChoiceContext() *ChoiceContext {
	var p = new(ChoiceContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_choice
	return p
}

func InitEmptyChoiceContext(p *ChoiceContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_choice
}

func (*ChoiceContext) IsChoiceContext() {}

func NewChoiceContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ChoiceContext {
	var p = new(ChoiceContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MetaParserRULE_choice

	return p
}

func (s *ChoiceContext) GetParser() antlr.Parser { return s.parser }

func (s *ChoiceContext) AllBody() []IBodyContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IBodyContext); ok {
			len++
		}
	}

	tst := make([]IBodyContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IBodyContext); ok {
			tst[i] = t.(IBodyContext)
			i++
		}
	}

	return tst
}

func (s *ChoiceContext) Body(i int) IBodyContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBodyContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBodyContext)
}

func (s *ChoiceContext) AllBAR() []antlr.TerminalNode {
	return s.GetTokens(MetaParserBAR)
}

func (s *ChoiceContext) BAR(i int) antlr.TerminalNode {
	return s.GetToken(MetaParserBAR, i)
}

func (s *ChoiceContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ChoiceContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MetaParser) Choice() (localctx IChoiceContext) {
	localctx = NewChoiceContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 54, MetaParserRULE_choice)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(556)
		p.Body()
	}
	p.SetState(561)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == MetaParserBAR {
		{
			p.SetState(557)
			p.Match(MetaParserBAR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(558)
			p.Body()
		}

		p.SetState(563)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IQualifierContext is an interface to support dynamic dispatch.
type IQualifierContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllBody() []IBodyContext
	Body(i int) IBodyContext
	NAMING() antlr.TerminalNode
	FROM() antlr.TerminalNode
	MINUS() antlr.TerminalNode
	EQUALS() antlr.TerminalNode

	// IsQualifierContext differentiates from other interfaces.
	IsQualifierContext()
}

type QualifierContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyQualifierContext() *QualifierContext {
	var p = new(QualifierContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_qualifier
	return p
}

func InitEmptyQualifierContext(p *QualifierContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_qualifier
}

func (*QualifierContext) IsQualifierContext() {}

func NewQualifierContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *QualifierContext {
	var p = new(QualifierContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MetaParserRULE_qualifier

	return p
}

func (s *QualifierContext) GetParser() antlr.Parser { return s.parser }

func (s *QualifierContext) AllBody() []IBodyContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IBodyContext); ok {
			len++
		}
	}

	tst := make([]IBodyContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IBodyContext); ok {
			tst[i] = t.(IBodyContext)
			i++
		}
	}

	return tst
}

func (s *QualifierContext) Body(i int) IBodyContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBodyContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBodyContext)
}

func (s *QualifierContext) NAMING() antlr.TerminalNode {
	return s.GetToken(MetaParserNAMING, 0)
}

func (s *QualifierContext) FROM() antlr.TerminalNode {
	return s.GetToken(MetaParserFROM, 0)
}

func (s *QualifierContext) MINUS() antlr.TerminalNode {
	return s.GetToken(MetaParserMINUS, 0)
}

func (s *QualifierContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(MetaParserEQUALS, 0)
}

func (s *QualifierContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *QualifierContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MetaParser) Qualifier() (localctx IQualifierContext) {
	localctx = NewQualifierContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 56, MetaParserRULE_qualifier)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(565)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == MetaParserNAMING {
		{
			p.SetState(564)
			p.Match(MetaParserNAMING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(567)
		p.Body()
	}
	p.SetState(574)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == MetaParserFROM || _la == MetaParserEQUALS {
		p.SetState(571)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case MetaParserFROM:
			{
				p.SetState(568)
				p.Match(MetaParserFROM)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(569)
				p.Match(MetaParserMINUS)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case MetaParserEQUALS:
			{
				p.SetState(570)
				p.Match(MetaParserEQUALS)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		{
			p.SetState(573)
			p.Body()
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IEntryContext is an interface to support dynamic dispatch.
type IEntryContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Chain() IChainContext
	EQUALS() antlr.TerminalNode
	Body() IBodyContext

	// IsEntryContext differentiates from other interfaces.
	IsEntryContext()
}

type EntryContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyEntryContext() *EntryContext {
	var p = new(EntryContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_entry
	return p
}

func InitEmptyEntryContext(p *EntryContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_entry
}

func (*EntryContext) IsEntryContext() {}

func NewEntryContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *EntryContext {
	var p = new(EntryContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MetaParserRULE_entry

	return p
}

func (s *EntryContext) GetParser() antlr.Parser { return s.parser }

func (s *EntryContext) Chain() IChainContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IChainContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IChainContext)
}

func (s *EntryContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(MetaParserEQUALS, 0)
}

func (s *EntryContext) Body() IBodyContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBodyContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBodyContext)
}

func (s *EntryContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *EntryContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MetaParser) Entry() (localctx IEntryContext) {
	localctx = NewEntryContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 58, MetaParserRULE_entry)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(576)
		p.Chain()
	}
	{
		p.SetState(577)
		p.Match(MetaParserEQUALS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(578)
		p.Body()
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISubstitutionContext is an interface to support dynamic dispatch.
type ISubstitutionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	SUBSTITUTE() antlr.TerminalNode
	AllBody() []IBodyContext
	Body(i int) IBodyContext
	FOR() antlr.TerminalNode
	RBRACKET() antlr.TerminalNode

	// IsSubstitutionContext differentiates from other interfaces.
	IsSubstitutionContext()
}

type SubstitutionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySubstitutionContext() *SubstitutionContext {
	var p = new(SubstitutionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_substitution
	return p
}

func InitEmptySubstitutionContext(p *SubstitutionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_substitution
}

func (*SubstitutionContext) IsSubstitutionContext() {}

func NewSubstitutionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SubstitutionContext {
	var p = new(SubstitutionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MetaParserRULE_substitution

	return p
}

func (s *SubstitutionContext) GetParser() antlr.Parser { return s.parser }

func (s *SubstitutionContext) SUBSTITUTE() antlr.TerminalNode {
	return s.GetToken(MetaParserSUBSTITUTE, 0)
}

func (s *SubstitutionContext) AllBody() []IBodyContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IBodyContext); ok {
			len++
		}
	}

	tst := make([]IBodyContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IBodyContext); ok {
			tst[i] = t.(IBodyContext)
			i++
		}
	}

	return tst
}

func (s *SubstitutionContext) Body(i int) IBodyContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBodyContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBodyContext)
}

func (s *SubstitutionContext) FOR() antlr.TerminalNode {
	return s.GetToken(MetaParserFOR, 0)
}

func (s *SubstitutionContext) RBRACKET() antlr.TerminalNode {
	return s.GetToken(MetaParserRBRACKET, 0)
}

func (s *SubstitutionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SubstitutionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MetaParser) Substitution() (localctx ISubstitutionContext) {
	localctx = NewSubstitutionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 60, MetaParserRULE_substitution)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(580)
		p.Match(MetaParserSUBSTITUTE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(581)
		p.Body()
	}
	{
		p.SetState(582)
		p.Match(MetaParserFOR)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(583)
		p.Body()
	}
	{
		p.SetState(584)
		p.Match(MetaParserRBRACKET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}
