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
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "'let'", "",
		"", "", "", "", "", "", "", "", "", "", "", "", "'+'", "'-'", "'*'",
		"'/'", "'?'", "'~'", "'='", "'|'", "':'", "';'", "','", "'('", "')'",
		"'['", "']'", "'{'", "'}'",
	}
	staticData.SymbolicNames = []string{
		"", "MODULE", "IMPORT", "HIDE", "KEEP", "SORT", "VARIABLE", "BINDS",
		"INTERP", "EXTERN", "EFFECT", "SYNTAX", "ALIAS", "REQUIRE", "OVERRIDE",
		"START", "IMPLICIT", "OVERLOAD", "SETTING", "AS", "IN", "LATER", "AFTER",
		"LASTING", "INFERRED", "RUN", "CHECK", "ELSE", "SUBSTITUTE", "FOR",
		"LAST_COMMA", "LET", "UPPER", "LOWER", "OPERATION", "FRESH", "INT",
		"FLOAT", "STRING", "QUOTATION", "DEFINE", "TRANSLATE", "THEN", "ARROW",
		"OPERATOR", "PLUS", "MINUS", "STAR", "SLASH", "QUESTION", "TILDE", "EQUALS",
		"BAR", "COLON", "SEMICOLON", "COMMA", "LPAREN", "RPAREN", "LBRACKET",
		"RBRACKET", "LBRACE", "RBRACE", "REMARK", "BLANK", "STRAY",
	}
	staticData.RuleNames = []string{
		"declaration", "moduleName", "importItem", "renaming", "sortDecl", "interpDecl",
		"effectDecl", "aliasDecl", "overloadDecl", "typedOperand", "bindsDecl",
		"bindsClause", "syntaxDecl", "item", "group", "definition", "signature",
		"sortTerm", "sortAtom", "body", "binding", "branches", "branch", "chain",
		"application", "atom", "entry", "substitution",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 64, 529, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15, 7, 15,
		2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7, 20, 2,
		21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 2, 25, 7, 25, 2, 26,
		7, 26, 2, 27, 7, 27, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 5, 0, 63, 8, 0,
		10, 0, 12, 0, 66, 9, 0, 1, 0, 1, 0, 1, 0, 1, 0, 5, 0, 72, 8, 0, 10, 0,
		12, 0, 75, 9, 0, 1, 0, 1, 0, 1, 0, 1, 0, 5, 0, 81, 8, 0, 10, 0, 12, 0,
		84, 9, 0, 3, 0, 86, 8, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 5, 0, 94,
		8, 0, 10, 0, 12, 0, 97, 9, 0, 1, 0, 1, 0, 5, 0, 101, 8, 0, 10, 0, 12, 0,
		104, 9, 0, 1, 0, 1, 0, 1, 0, 1, 0, 3, 0, 110, 8, 0, 1, 0, 1, 0, 3, 0, 114,
		8, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0,
		3, 0, 127, 8, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 3, 0, 134, 8, 0, 1, 0, 1,
		0, 1, 0, 1, 0, 3, 0, 140, 8, 0, 3, 0, 142, 8, 0, 1, 0, 1, 0, 1, 1, 1, 1,
		1, 1, 1, 1, 5, 1, 150, 8, 1, 10, 1, 12, 1, 153, 9, 1, 3, 1, 155, 8, 1,
		1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 5, 2, 162, 8, 2, 10, 2, 12, 2, 165, 9, 2,
		1, 2, 3, 2, 168, 8, 2, 1, 2, 1, 2, 3, 2, 172, 8, 2, 1, 3, 3, 3, 175, 8,
		3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 4, 1, 4, 1, 4, 1, 5, 1, 5, 1, 5, 1, 5, 1,
		5, 1, 5, 1, 5, 1, 5, 5, 5, 192, 8, 5, 10, 5, 12, 5, 195, 9, 5, 3, 5, 197,
		8, 5, 1, 6, 1, 6, 1, 6, 1, 6, 3, 6, 203, 8, 6, 1, 6, 1, 6, 3, 6, 207, 8,
		6, 1, 6, 1, 6, 3, 6, 211, 8, 6, 1, 7, 1, 7, 1, 7, 5, 7, 216, 8, 7, 10,
		7, 12, 7, 219, 9, 7, 1, 7, 1, 7, 1, 7, 1, 8, 1, 8, 1, 8, 5, 8, 227, 8,
		8, 10, 8, 12, 8, 230, 9, 8, 1, 8, 1, 8, 3, 8, 234, 8, 8, 1, 8, 1, 8, 1,
		8, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 1, 9, 3, 9, 246, 8, 9, 1, 10, 1,
		10, 1, 10, 5, 10, 251, 8, 10, 10, 10, 12, 10, 254, 9, 10, 1, 10, 1, 10,
		1, 10, 1, 10, 5, 10, 260, 8, 10, 10, 10, 12, 10, 263, 9, 10, 1, 11, 4,
		11, 266, 8, 11, 11, 11, 12, 11, 267, 1, 11, 1, 11, 3, 11, 272, 8, 11, 1,
		11, 1, 11, 1, 11, 4, 11, 277, 8, 11, 11, 11, 12, 11, 278, 3, 11, 281, 8,
		11, 1, 12, 1, 12, 1, 12, 5, 12, 286, 8, 12, 10, 12, 12, 12, 289, 9, 12,
		1, 12, 1, 12, 4, 12, 293, 8, 12, 11, 12, 12, 12, 294, 1, 12, 1, 12, 3,
		12, 299, 8, 12, 1, 12, 1, 12, 3, 12, 303, 8, 12, 1, 13, 3, 13, 306, 8,
		13, 1, 13, 1, 13, 1, 13, 1, 13, 1, 13, 1, 13, 1, 13, 4, 13, 315, 8, 13,
		11, 13, 12, 13, 316, 1, 13, 3, 13, 320, 8, 13, 1, 13, 3, 13, 323, 8, 13,
		1, 14, 1, 14, 4, 14, 327, 8, 14, 11, 14, 12, 14, 328, 1, 14, 1, 14, 3,
		14, 333, 8, 14, 1, 14, 1, 14, 1, 14, 1, 15, 1, 15, 1, 15, 1, 15, 5, 15,
		342, 8, 15, 10, 15, 12, 15, 345, 9, 15, 1, 15, 1, 15, 3, 15, 349, 8, 15,
		1, 15, 1, 15, 3, 15, 353, 8, 15, 1, 16, 1, 16, 1, 16, 5, 16, 358, 8, 16,
		10, 16, 12, 16, 361, 9, 16, 1, 17, 3, 17, 364, 8, 17, 1, 17, 4, 17, 367,
		8, 17, 11, 17, 12, 17, 368, 1, 18, 1, 18, 1, 18, 1, 18, 1, 18, 1, 18, 1,
		18, 1, 18, 1, 18, 1, 18, 5, 18, 381, 8, 18, 10, 18, 12, 18, 384, 9, 18,
		1, 18, 3, 18, 387, 8, 18, 3, 18, 389, 8, 18, 1, 18, 3, 18, 392, 8, 18,
		1, 19, 5, 19, 395, 8, 19, 10, 19, 12, 19, 398, 9, 19, 1, 19, 1, 19, 5,
		19, 402, 8, 19, 10, 19, 12, 19, 405, 9, 19, 1, 19, 1, 19, 3, 19, 409, 8,
		19, 1, 20, 1, 20, 1, 20, 1, 20, 1, 20, 1, 20, 1, 21, 1, 21, 1, 21, 1, 21,
		1, 21, 5, 21, 422, 8, 21, 10, 21, 12, 21, 425, 9, 21, 1, 21, 3, 21, 428,
		8, 21, 1, 21, 1, 21, 1, 22, 1, 22, 1, 22, 3, 22, 435, 8, 22, 1, 22, 1,
		22, 1, 22, 1, 23, 1, 23, 1, 23, 5, 23, 443, 8, 23, 10, 23, 12, 23, 446,
		9, 23, 1, 24, 5, 24, 449, 8, 24, 10, 24, 12, 24, 452, 9, 24, 1, 24, 4,
		24, 455, 8, 24, 11, 24, 12, 24, 456, 1, 25, 1, 25, 1, 25, 1, 25, 1, 25,
		1, 25, 1, 25, 5, 25, 466, 8, 25, 10, 25, 12, 25, 469, 9, 25, 1, 25, 3,
		25, 472, 8, 25, 3, 25, 474, 8, 25, 3, 25, 476, 8, 25, 1, 25, 1, 25, 1,
		25, 1, 25, 1, 25, 5, 25, 483, 8, 25, 10, 25, 12, 25, 486, 9, 25, 1, 25,
		3, 25, 489, 8, 25, 3, 25, 491, 8, 25, 1, 25, 1, 25, 1, 25, 1, 25, 1, 25,
		5, 25, 498, 8, 25, 10, 25, 12, 25, 501, 9, 25, 1, 25, 1, 25, 1, 25, 3,
		25, 506, 8, 25, 3, 25, 508, 8, 25, 1, 25, 3, 25, 511, 8, 25, 1, 25, 5,
		25, 514, 8, 25, 10, 25, 12, 25, 517, 9, 25, 1, 26, 1, 26, 1, 26, 1, 26,
		1, 27, 1, 27, 1, 27, 1, 27, 1, 27, 1, 27, 1, 27, 0, 0, 28, 0, 2, 4, 6,
		8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42,
		44, 46, 48, 50, 52, 54, 0, 8, 2, 0, 32, 33, 38, 39, 1, 0, 32, 33, 2, 0,
		32, 33, 36, 36, 2, 0, 5, 5, 10, 10, 3, 0, 45, 45, 47, 47, 49, 49, 1, 0,
		40, 41, 1, 0, 44, 48, 1, 0, 32, 39, 603, 0, 141, 1, 0, 0, 0, 2, 154, 1,
		0, 0, 0, 4, 156, 1, 0, 0, 0, 6, 174, 1, 0, 0, 0, 8, 180, 1, 0, 0, 0, 10,
		183, 1, 0, 0, 0, 12, 198, 1, 0, 0, 0, 14, 212, 1, 0, 0, 0, 16, 223, 1,
		0, 0, 0, 18, 245, 1, 0, 0, 0, 20, 247, 1, 0, 0, 0, 22, 265, 1, 0, 0, 0,
		24, 282, 1, 0, 0, 0, 26, 305, 1, 0, 0, 0, 28, 324, 1, 0, 0, 0, 30, 337,
		1, 0, 0, 0, 32, 354, 1, 0, 0, 0, 34, 363, 1, 0, 0, 0, 36, 391, 1, 0, 0,
		0, 38, 396, 1, 0, 0, 0, 40, 410, 1, 0, 0, 0, 42, 416, 1, 0, 0, 0, 44, 431,
		1, 0, 0, 0, 46, 439, 1, 0, 0, 0, 48, 450, 1, 0, 0, 0, 50, 510, 1, 0, 0,
		0, 52, 518, 1, 0, 0, 0, 54, 522, 1, 0, 0, 0, 56, 57, 5, 1, 0, 0, 57, 142,
		3, 2, 1, 0, 58, 59, 5, 2, 0, 0, 59, 64, 3, 4, 2, 0, 60, 61, 5, 55, 0, 0,
		61, 63, 3, 4, 2, 0, 62, 60, 1, 0, 0, 0, 63, 66, 1, 0, 0, 0, 64, 62, 1,
		0, 0, 0, 64, 65, 1, 0, 0, 0, 65, 142, 1, 0, 0, 0, 66, 64, 1, 0, 0, 0, 67,
		68, 5, 3, 0, 0, 68, 73, 3, 2, 1, 0, 69, 70, 5, 55, 0, 0, 70, 72, 3, 2,
		1, 0, 71, 69, 1, 0, 0, 0, 72, 75, 1, 0, 0, 0, 73, 71, 1, 0, 0, 0, 73, 74,
		1, 0, 0, 0, 74, 142, 1, 0, 0, 0, 75, 73, 1, 0, 0, 0, 76, 85, 5, 4, 0, 0,
		77, 82, 3, 2, 1, 0, 78, 79, 5, 55, 0, 0, 79, 81, 3, 2, 1, 0, 80, 78, 1,
		0, 0, 0, 81, 84, 1, 0, 0, 0, 82, 80, 1, 0, 0, 0, 82, 83, 1, 0, 0, 0, 83,
		86, 1, 0, 0, 0, 84, 82, 1, 0, 0, 0, 85, 77, 1, 0, 0, 0, 85, 86, 1, 0, 0,
		0, 86, 142, 1, 0, 0, 0, 87, 88, 5, 6, 0, 0, 88, 142, 5, 32, 0, 0, 89, 90,
		5, 16, 0, 0, 90, 95, 5, 33, 0, 0, 91, 92, 5, 55, 0, 0, 92, 94, 5, 33, 0,
		0, 93, 91, 1, 0, 0, 0, 94, 97, 1, 0, 0, 0, 95, 93, 1, 0, 0, 0, 95, 96,
		1, 0, 0, 0, 96, 142, 1, 0, 0, 0, 97, 95, 1, 0, 0, 0, 98, 102, 5, 18, 0,
		0, 99, 101, 7, 0, 0, 0, 100, 99, 1, 0, 0, 0, 101, 104, 1, 0, 0, 0, 102,
		100, 1, 0, 0, 0, 102, 103, 1, 0, 0, 0, 103, 142, 1, 0, 0, 0, 104, 102,
		1, 0, 0, 0, 105, 106, 5, 15, 0, 0, 106, 109, 5, 32, 0, 0, 107, 108, 5,
		25, 0, 0, 108, 110, 5, 32, 0, 0, 109, 107, 1, 0, 0, 0, 109, 110, 1, 0,
		0, 0, 110, 113, 1, 0, 0, 0, 111, 112, 5, 26, 0, 0, 112, 114, 7, 1, 0, 0,
		113, 111, 1, 0, 0, 0, 113, 114, 1, 0, 0, 0, 114, 142, 1, 0, 0, 0, 115,
		142, 3, 8, 4, 0, 116, 142, 3, 10, 5, 0, 117, 142, 3, 12, 6, 0, 118, 142,
		3, 20, 10, 0, 119, 142, 3, 24, 12, 0, 120, 142, 3, 14, 7, 0, 121, 142,
		3, 16, 8, 0, 122, 142, 3, 30, 15, 0, 123, 126, 5, 9, 0, 0, 124, 127, 3,
		12, 6, 0, 125, 127, 3, 30, 15, 0, 126, 124, 1, 0, 0, 0, 126, 125, 1, 0,
		0, 0, 127, 142, 1, 0, 0, 0, 128, 133, 5, 13, 0, 0, 129, 134, 3, 8, 4, 0,
		130, 134, 3, 10, 5, 0, 131, 134, 3, 12, 6, 0, 132, 134, 3, 30, 15, 0, 133,
		129, 1, 0, 0, 0, 133, 130, 1, 0, 0, 0, 133, 131, 1, 0, 0, 0, 133, 132,
		1, 0, 0, 0, 134, 142, 1, 0, 0, 0, 135, 139, 5, 14, 0, 0, 136, 140, 3, 24,
		12, 0, 137, 140, 3, 14, 7, 0, 138, 140, 3, 30, 15, 0, 139, 136, 1, 0, 0,
		0, 139, 137, 1, 0, 0, 0, 139, 138, 1, 0, 0, 0, 140, 142, 1, 0, 0, 0, 141,
		56, 1, 0, 0, 0, 141, 58, 1, 0, 0, 0, 141, 67, 1, 0, 0, 0, 141, 76, 1, 0,
		0, 0, 141, 87, 1, 0, 0, 0, 141, 89, 1, 0, 0, 0, 141, 98, 1, 0, 0, 0, 141,
		105, 1, 0, 0, 0, 141, 115, 1, 0, 0, 0, 141, 116, 1, 0, 0, 0, 141, 117,
		1, 0, 0, 0, 141, 118, 1, 0, 0, 0, 141, 119, 1, 0, 0, 0, 141, 120, 1, 0,
		0, 0, 141, 121, 1, 0, 0, 0, 141, 122, 1, 0, 0, 0, 141, 123, 1, 0, 0, 0,
		141, 128, 1, 0, 0, 0, 141, 135, 1, 0, 0, 0, 142, 143, 1, 0, 0, 0, 143,
		144, 5, 0, 0, 1, 144, 1, 1, 0, 0, 0, 145, 155, 5, 38, 0, 0, 146, 151, 7,
		1, 0, 0, 147, 148, 5, 46, 0, 0, 148, 150, 7, 2, 0, 0, 149, 147, 1, 0, 0,
		0, 150, 153, 1, 0, 0, 0, 151, 149, 1, 0, 0, 0, 151, 152, 1, 0, 0, 0, 152,
		155, 1, 0, 0, 0, 153, 151, 1, 0, 0, 0, 154, 145, 1, 0, 0, 0, 154, 146,
		1, 0, 0, 0, 155, 3, 1, 0, 0, 0, 156, 171, 3, 2, 1, 0, 157, 158, 5, 56,
		0, 0, 158, 163, 3, 6, 3, 0, 159, 160, 5, 55, 0, 0, 160, 162, 3, 6, 3, 0,
		161, 159, 1, 0, 0, 0, 162, 165, 1, 0, 0, 0, 163, 161, 1, 0, 0, 0, 163,
		164, 1, 0, 0, 0, 164, 167, 1, 0, 0, 0, 165, 163, 1, 0, 0, 0, 166, 168,
		5, 30, 0, 0, 167, 166, 1, 0, 0, 0, 167, 168, 1, 0, 0, 0, 168, 169, 1, 0,
		0, 0, 169, 170, 5, 57, 0, 0, 170, 172, 1, 0, 0, 0, 171, 157, 1, 0, 0, 0,
		171, 172, 1, 0, 0, 0, 172, 5, 1, 0, 0, 0, 173, 175, 7, 3, 0, 0, 174, 173,
		1, 0, 0, 0, 174, 175, 1, 0, 0, 0, 175, 176, 1, 0, 0, 0, 176, 177, 7, 1,
		0, 0, 177, 178, 5, 19, 0, 0, 178, 179, 7, 1, 0, 0, 179, 7, 1, 0, 0, 0,
		180, 181, 5, 5, 0, 0, 181, 182, 5, 32, 0, 0, 182, 9, 1, 0, 0, 0, 183, 184,
		5, 8, 0, 0, 184, 196, 5, 32, 0, 0, 185, 186, 5, 53, 0, 0, 186, 197, 3,
		32, 16, 0, 187, 188, 5, 22, 0, 0, 188, 193, 5, 32, 0, 0, 189, 190, 5, 55,
		0, 0, 190, 192, 5, 32, 0, 0, 191, 189, 1, 0, 0, 0, 192, 195, 1, 0, 0, 0,
		193, 191, 1, 0, 0, 0, 193, 194, 1, 0, 0, 0, 194, 197, 1, 0, 0, 0, 195,
		193, 1, 0, 0, 0, 196, 185, 1, 0, 0, 0, 196, 187, 1, 0, 0, 0, 197, 11, 1,
		0, 0, 0, 198, 199, 5, 10, 0, 0, 199, 200, 5, 33, 0, 0, 200, 202, 5, 53,
		0, 0, 201, 203, 5, 23, 0, 0, 202, 201, 1, 0, 0, 0, 202, 203, 1, 0, 0, 0,
		203, 204, 1, 0, 0, 0, 204, 206, 5, 32, 0, 0, 205, 207, 3, 34, 17, 0, 206,
		205, 1, 0, 0, 0, 206, 207, 1, 0, 0, 0, 207, 210, 1, 0, 0, 0, 208, 209,
		5, 51, 0, 0, 209, 211, 3, 38, 19, 0, 210, 208, 1, 0, 0, 0, 210, 211, 1,
		0, 0, 0, 211, 13, 1, 0, 0, 0, 212, 213, 5, 12, 0, 0, 213, 217, 5, 32, 0,
		0, 214, 216, 3, 50, 25, 0, 215, 214, 1, 0, 0, 0, 216, 219, 1, 0, 0, 0,
		217, 215, 1, 0, 0, 0, 217, 218, 1, 0, 0, 0, 218, 220, 1, 0, 0, 0, 219,
		217, 1, 0, 0, 0, 220, 221, 5, 51, 0, 0, 221, 222, 3, 38, 19, 0, 222, 15,
		1, 0, 0, 0, 223, 224, 5, 17, 0, 0, 224, 228, 5, 32, 0, 0, 225, 227, 3,
		18, 9, 0, 226, 225, 1, 0, 0, 0, 227, 230, 1, 0, 0, 0, 228, 226, 1, 0, 0,
		0, 228, 229, 1, 0, 0, 0, 229, 233, 1, 0, 0, 0, 230, 228, 1, 0, 0, 0, 231,
		232, 5, 52, 0, 0, 232, 234, 3, 38, 19, 0, 233, 231, 1, 0, 0, 0, 233, 234,
		1, 0, 0, 0, 234, 235, 1, 0, 0, 0, 235, 236, 5, 41, 0, 0, 236, 237, 3, 38,
		19, 0, 237, 17, 1, 0, 0, 0, 238, 246, 5, 33, 0, 0, 239, 240, 5, 56, 0,
		0, 240, 241, 5, 33, 0, 0, 241, 242, 5, 53, 0, 0, 242, 243, 3, 46, 23, 0,
		243, 244, 5, 57, 0, 0, 244, 246, 1, 0, 0, 0, 245, 238, 1, 0, 0, 0, 245,
		239, 1, 0, 0, 0, 246, 19, 1, 0, 0, 0, 247, 248, 5, 7, 0, 0, 248, 252, 5,
		32, 0, 0, 249, 251, 5, 33, 0, 0, 250, 249, 1, 0, 0, 0, 251, 254, 1, 0,
		0, 0, 252, 250, 1, 0, 0, 0, 252, 253, 1, 0, 0, 0, 253, 255, 1, 0, 0, 0,
		254, 252, 1, 0, 0, 0, 255, 256, 5, 53, 0, 0, 256, 261, 3, 22, 11, 0, 257,
		258, 5, 55, 0, 0, 258, 260, 3, 22, 11, 0, 259, 257, 1, 0, 0, 0, 260, 263,
		1, 0, 0, 0, 261, 259, 1, 0, 0, 0, 261, 262, 1, 0, 0, 0, 262, 21, 1, 0,
		0, 0, 263, 261, 1, 0, 0, 0, 264, 266, 5, 33, 0, 0, 265, 264, 1, 0, 0, 0,
		266, 267, 1, 0, 0, 0, 267, 265, 1, 0, 0, 0, 267, 268, 1, 0, 0, 0, 268,
		280, 1, 0, 0, 0, 269, 271, 5, 20, 0, 0, 270, 272, 5, 21, 0, 0, 271, 270,
		1, 0, 0, 0, 271, 272, 1, 0, 0, 0, 272, 273, 1, 0, 0, 0, 273, 281, 5, 33,
		0, 0, 274, 276, 5, 53, 0, 0, 275, 277, 5, 32, 0, 0, 276, 275, 1, 0, 0,
		0, 277, 278, 1, 0, 0, 0, 278, 276, 1, 0, 0, 0, 278, 279, 1, 0, 0, 0, 279,
		281, 1, 0, 0, 0, 280, 269, 1, 0, 0, 0, 280, 274, 1, 0, 0, 0, 280, 281,
		1, 0, 0, 0, 281, 23, 1, 0, 0, 0, 282, 283, 5, 11, 0, 0, 283, 287, 5, 32,
		0, 0, 284, 286, 3, 50, 25, 0, 285, 284, 1, 0, 0, 0, 286, 289, 1, 0, 0,
		0, 287, 285, 1, 0, 0, 0, 287, 288, 1, 0, 0, 0, 288, 290, 1, 0, 0, 0, 289,
		287, 1, 0, 0, 0, 290, 292, 5, 51, 0, 0, 291, 293, 3, 26, 13, 0, 292, 291,
		1, 0, 0, 0, 293, 294, 1, 0, 0, 0, 294, 292, 1, 0, 0, 0, 294, 295, 1, 0,
		0, 0, 295, 302, 1, 0, 0, 0, 296, 298, 5, 58, 0, 0, 297, 299, 5, 33, 0,
		0, 298, 297, 1, 0, 0, 0, 298, 299, 1, 0, 0, 0, 299, 300, 1, 0, 0, 0, 300,
		301, 5, 36, 0, 0, 301, 303, 5, 59, 0, 0, 302, 296, 1, 0, 0, 0, 302, 303,
		1, 0, 0, 0, 303, 25, 1, 0, 0, 0, 304, 306, 5, 50, 0, 0, 305, 304, 1, 0,
		0, 0, 305, 306, 1, 0, 0, 0, 306, 322, 1, 0, 0, 0, 307, 323, 5, 38, 0, 0,
		308, 319, 5, 33, 0, 0, 309, 320, 5, 39, 0, 0, 310, 311, 5, 51, 0, 0, 311,
		320, 3, 28, 14, 0, 312, 314, 5, 56, 0, 0, 313, 315, 5, 33, 0, 0, 314, 313,
		1, 0, 0, 0, 315, 316, 1, 0, 0, 0, 316, 314, 1, 0, 0, 0, 316, 317, 1, 0,
		0, 0, 317, 318, 1, 0, 0, 0, 318, 320, 5, 57, 0, 0, 319, 309, 1, 0, 0, 0,
		319, 310, 1, 0, 0, 0, 319, 312, 1, 0, 0, 0, 319, 320, 1, 0, 0, 0, 320,
		323, 1, 0, 0, 0, 321, 323, 3, 28, 14, 0, 322, 307, 1, 0, 0, 0, 322, 308,
		1, 0, 0, 0, 322, 321, 1, 0, 0, 0, 323, 27, 1, 0, 0, 0, 324, 326, 5, 60,
		0, 0, 325, 327, 3, 26, 13, 0, 326, 325, 1, 0, 0, 0, 327, 328, 1, 0, 0,
		0, 328, 326, 1, 0, 0, 0, 328, 329, 1, 0, 0, 0, 329, 332, 1, 0, 0, 0, 330,
		331, 5, 48, 0, 0, 331, 333, 5, 38, 0, 0, 332, 330, 1, 0, 0, 0, 332, 333,
		1, 0, 0, 0, 333, 334, 1, 0, 0, 0, 334, 335, 5, 61, 0, 0, 335, 336, 7, 4,
		0, 0, 336, 29, 1, 0, 0, 0, 337, 352, 7, 1, 0, 0, 338, 339, 5, 53, 0, 0,
		339, 353, 3, 32, 16, 0, 340, 342, 3, 50, 25, 0, 341, 340, 1, 0, 0, 0, 342,
		345, 1, 0, 0, 0, 343, 341, 1, 0, 0, 0, 343, 344, 1, 0, 0, 0, 344, 348,
		1, 0, 0, 0, 345, 343, 1, 0, 0, 0, 346, 347, 5, 52, 0, 0, 347, 349, 3, 38,
		19, 0, 348, 346, 1, 0, 0, 0, 348, 349, 1, 0, 0, 0, 349, 350, 1, 0, 0, 0,
		350, 351, 7, 5, 0, 0, 351, 353, 3, 38, 19, 0, 352, 338, 1, 0, 0, 0, 352,
		343, 1, 0, 0, 0, 353, 31, 1, 0, 0, 0, 354, 359, 3, 34, 17, 0, 355, 356,
		5, 43, 0, 0, 356, 358, 3, 34, 17, 0, 357, 355, 1, 0, 0, 0, 358, 361, 1,
		0, 0, 0, 359, 357, 1, 0, 0, 0, 359, 360, 1, 0, 0, 0, 360, 33, 1, 0, 0,
		0, 361, 359, 1, 0, 0, 0, 362, 364, 5, 24, 0, 0, 363, 362, 1, 0, 0, 0, 363,
		364, 1, 0, 0, 0, 364, 366, 1, 0, 0, 0, 365, 367, 3, 36, 18, 0, 366, 365,
		1, 0, 0, 0, 367, 368, 1, 0, 0, 0, 368, 366, 1, 0, 0, 0, 368, 369, 1, 0,
		0, 0, 369, 35, 1, 0, 0, 0, 370, 392, 5, 32, 0, 0, 371, 392, 5, 33, 0, 0,
		372, 373, 5, 58, 0, 0, 373, 374, 3, 34, 17, 0, 374, 375, 5, 59, 0, 0, 375,
		392, 1, 0, 0, 0, 376, 388, 5, 56, 0, 0, 377, 382, 3, 34, 17, 0, 378, 379,
		5, 55, 0, 0, 379, 381, 3, 34, 17, 0, 380, 378, 1, 0, 0, 0, 381, 384, 1,
		0, 0, 0, 382, 380, 1, 0, 0, 0, 382, 383, 1, 0, 0, 0, 383, 386, 1, 0, 0,
		0, 384, 382, 1, 0, 0, 0, 385, 387, 5, 30, 0, 0, 386, 385, 1, 0, 0, 0, 386,
		387, 1, 0, 0, 0, 387, 389, 1, 0, 0, 0, 388, 377, 1, 0, 0, 0, 388, 389,
		1, 0, 0, 0, 389, 390, 1, 0, 0, 0, 390, 392, 5, 57, 0, 0, 391, 370, 1, 0,
		0, 0, 391, 371, 1, 0, 0, 0, 391, 372, 1, 0, 0, 0, 391, 376, 1, 0, 0, 0,
		392, 37, 1, 0, 0, 0, 393, 395, 3, 40, 20, 0, 394, 393, 1, 0, 0, 0, 395,
		398, 1, 0, 0, 0, 396, 394, 1, 0, 0, 0, 396, 397, 1, 0, 0, 0, 397, 399,
		1, 0, 0, 0, 398, 396, 1, 0, 0, 0, 399, 403, 3, 46, 23, 0, 400, 402, 3,
		42, 21, 0, 401, 400, 1, 0, 0, 0, 402, 405, 1, 0, 0, 0, 403, 401, 1, 0,
		0, 0, 403, 404, 1, 0, 0, 0, 404, 408, 1, 0, 0, 0, 405, 403, 1, 0, 0, 0,
		406, 407, 5, 27, 0, 0, 407, 409, 3, 46, 23, 0, 408, 406, 1, 0, 0, 0, 408,
		409, 1, 0, 0, 0, 409, 39, 1, 0, 0, 0, 410, 411, 5, 31, 0, 0, 411, 412,
		3, 46, 23, 0, 412, 413, 5, 51, 0, 0, 413, 414, 3, 38, 19, 0, 414, 415,
		5, 54, 0, 0, 415, 41, 1, 0, 0, 0, 416, 417, 5, 53, 0, 0, 417, 418, 5, 56,
		0, 0, 418, 423, 3, 44, 22, 0, 419, 420, 5, 55, 0, 0, 420, 422, 3, 44, 22,
		0, 421, 419, 1, 0, 0, 0, 422, 425, 1, 0, 0, 0, 423, 421, 1, 0, 0, 0, 423,
		424, 1, 0, 0, 0, 424, 427, 1, 0, 0, 0, 425, 423, 1, 0, 0, 0, 426, 428,
		5, 30, 0, 0, 427, 426, 1, 0, 0, 0, 427, 428, 1, 0, 0, 0, 428, 429, 1, 0,
		0, 0, 429, 430, 5, 57, 0, 0, 430, 43, 1, 0, 0, 0, 431, 434, 3, 46, 23,
		0, 432, 433, 5, 52, 0, 0, 433, 435, 3, 38, 19, 0, 434, 432, 1, 0, 0, 0,
		434, 435, 1, 0, 0, 0, 435, 436, 1, 0, 0, 0, 436, 437, 5, 42, 0, 0, 437,
		438, 3, 38, 19, 0, 438, 45, 1, 0, 0, 0, 439, 444, 3, 48, 24, 0, 440, 441,
		7, 6, 0, 0, 441, 443, 3, 48, 24, 0, 442, 440, 1, 0, 0, 0, 443, 446, 1,
		0, 0, 0, 444, 442, 1, 0, 0, 0, 444, 445, 1, 0, 0, 0, 445, 47, 1, 0, 0,
		0, 446, 444, 1, 0, 0, 0, 447, 449, 5, 46, 0, 0, 448, 447, 1, 0, 0, 0, 449,
		452, 1, 0, 0, 0, 450, 448, 1, 0, 0, 0, 450, 451, 1, 0, 0, 0, 451, 454,
		1, 0, 0, 0, 452, 450, 1, 0, 0, 0, 453, 455, 3, 50, 25, 0, 454, 453, 1,
		0, 0, 0, 455, 456, 1, 0, 0, 0, 456, 454, 1, 0, 0, 0, 456, 457, 1, 0, 0,
		0, 457, 49, 1, 0, 0, 0, 458, 511, 7, 7, 0, 0, 459, 475, 5, 56, 0, 0, 460,
		473, 3, 38, 19, 0, 461, 462, 5, 42, 0, 0, 462, 474, 3, 38, 19, 0, 463,
		464, 5, 55, 0, 0, 464, 466, 3, 38, 19, 0, 465, 463, 1, 0, 0, 0, 466, 469,
		1, 0, 0, 0, 467, 465, 1, 0, 0, 0, 467, 468, 1, 0, 0, 0, 468, 471, 1, 0,
		0, 0, 469, 467, 1, 0, 0, 0, 470, 472, 5, 30, 0, 0, 471, 470, 1, 0, 0, 0,
		471, 472, 1, 0, 0, 0, 472, 474, 1, 0, 0, 0, 473, 461, 1, 0, 0, 0, 473,
		467, 1, 0, 0, 0, 474, 476, 1, 0, 0, 0, 475, 460, 1, 0, 0, 0, 475, 476,
		1, 0, 0, 0, 476, 477, 1, 0, 0, 0, 477, 511, 5, 57, 0, 0, 478, 490, 5, 58,
		0, 0, 479, 484, 3, 38, 19, 0, 480, 481, 5, 55, 0, 0, 481, 483, 3, 38, 19,
		0, 482, 480, 1, 0, 0, 0, 483, 486, 1, 0, 0, 0, 484, 482, 1, 0, 0, 0, 484,
		485, 1, 0, 0, 0, 485, 488, 1, 0, 0, 0, 486, 484, 1, 0, 0, 0, 487, 489,
		5, 30, 0, 0, 488, 487, 1, 0, 0, 0, 488, 489, 1, 0, 0, 0, 489, 491, 1, 0,
		0, 0, 490, 479, 1, 0, 0, 0, 490, 491, 1, 0, 0, 0, 491, 492, 1, 0, 0, 0,
		492, 511, 5, 59, 0, 0, 493, 507, 5, 60, 0, 0, 494, 499, 3, 52, 26, 0, 495,
		496, 5, 55, 0, 0, 496, 498, 3, 52, 26, 0, 497, 495, 1, 0, 0, 0, 498, 501,
		1, 0, 0, 0, 499, 497, 1, 0, 0, 0, 499, 500, 1, 0, 0, 0, 500, 505, 1, 0,
		0, 0, 501, 499, 1, 0, 0, 0, 502, 503, 5, 52, 0, 0, 503, 506, 3, 38, 19,
		0, 504, 506, 5, 30, 0, 0, 505, 502, 1, 0, 0, 0, 505, 504, 1, 0, 0, 0, 505,
		506, 1, 0, 0, 0, 506, 508, 1, 0, 0, 0, 507, 494, 1, 0, 0, 0, 507, 508,
		1, 0, 0, 0, 508, 509, 1, 0, 0, 0, 509, 511, 5, 61, 0, 0, 510, 458, 1, 0,
		0, 0, 510, 459, 1, 0, 0, 0, 510, 478, 1, 0, 0, 0, 510, 493, 1, 0, 0, 0,
		511, 515, 1, 0, 0, 0, 512, 514, 3, 54, 27, 0, 513, 512, 1, 0, 0, 0, 514,
		517, 1, 0, 0, 0, 515, 513, 1, 0, 0, 0, 515, 516, 1, 0, 0, 0, 516, 51, 1,
		0, 0, 0, 517, 515, 1, 0, 0, 0, 518, 519, 3, 46, 23, 0, 519, 520, 5, 51,
		0, 0, 520, 521, 3, 38, 19, 0, 521, 53, 1, 0, 0, 0, 522, 523, 5, 28, 0,
		0, 523, 524, 3, 38, 19, 0, 524, 525, 5, 29, 0, 0, 525, 526, 3, 38, 19,
		0, 526, 527, 5, 59, 0, 0, 527, 55, 1, 0, 0, 0, 74, 64, 73, 82, 85, 95,
		102, 109, 113, 126, 133, 139, 141, 151, 154, 163, 167, 171, 174, 193, 196,
		202, 206, 210, 217, 228, 233, 245, 252, 261, 267, 271, 278, 280, 287, 294,
		298, 302, 305, 316, 319, 322, 328, 332, 343, 348, 352, 359, 363, 368, 382,
		386, 388, 391, 396, 403, 408, 423, 427, 434, 444, 450, 456, 467, 471, 473,
		475, 484, 488, 490, 499, 505, 507, 510, 515,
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
	MetaParserSETTING    = 18
	MetaParserAS         = 19
	MetaParserIN         = 20
	MetaParserLATER      = 21
	MetaParserAFTER      = 22
	MetaParserLASTING    = 23
	MetaParserINFERRED   = 24
	MetaParserRUN        = 25
	MetaParserCHECK      = 26
	MetaParserELSE       = 27
	MetaParserSUBSTITUTE = 28
	MetaParserFOR        = 29
	MetaParserLAST_COMMA = 30
	MetaParserLET        = 31
	MetaParserUPPER      = 32
	MetaParserLOWER      = 33
	MetaParserOPERATION  = 34
	MetaParserFRESH      = 35
	MetaParserINT        = 36
	MetaParserFLOAT      = 37
	MetaParserSTRING     = 38
	MetaParserQUOTATION  = 39
	MetaParserDEFINE     = 40
	MetaParserTRANSLATE  = 41
	MetaParserTHEN       = 42
	MetaParserARROW      = 43
	MetaParserOPERATOR   = 44
	MetaParserPLUS       = 45
	MetaParserMINUS      = 46
	MetaParserSTAR       = 47
	MetaParserSLASH      = 48
	MetaParserQUESTION   = 49
	MetaParserTILDE      = 50
	MetaParserEQUALS     = 51
	MetaParserBAR        = 52
	MetaParserCOLON      = 53
	MetaParserSEMICOLON  = 54
	MetaParserCOMMA      = 55
	MetaParserLPAREN     = 56
	MetaParserRPAREN     = 57
	MetaParserLBRACKET   = 58
	MetaParserRBRACKET   = 59
	MetaParserLBRACE     = 60
	MetaParserRBRACE     = 61
	MetaParserREMARK     = 62
	MetaParserBLANK      = 63
	MetaParserSTRAY      = 64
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
	MetaParserRULE_binding      = 20
	MetaParserRULE_branches     = 21
	MetaParserRULE_branch       = 22
	MetaParserRULE_chain        = 23
	MetaParserRULE_application  = 24
	MetaParserRULE_atom         = 25
	MetaParserRULE_entry        = 26
	MetaParserRULE_substitution = 27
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

	// Get_tset109 returns the _tset109 token.
	Get_tset109() antlr.Token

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

	// Set_tset109 sets the _tset109 token.
	Set_tset109(antlr.Token)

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
	_tset109   antlr.Token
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

func (s *DeclarationContext) Get_tset109() antlr.Token { return s._tset109 }

func (s *DeclarationContext) GetRunBy() antlr.Token { return s.runBy }

func (s *DeclarationContext) GetCheckBy() antlr.Token { return s.checkBy }

func (s *DeclarationContext) Set_LOWER(v antlr.Token) { s._LOWER = v }

func (s *DeclarationContext) Set_UPPER(v antlr.Token) { s._UPPER = v }

func (s *DeclarationContext) Set_STRING(v antlr.Token) { s._STRING = v }

func (s *DeclarationContext) Set_QUOTATION(v antlr.Token) { s._QUOTATION = v }

func (s *DeclarationContext) Set_tset109(v antlr.Token) { s._tset109 = v }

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
	p.SetState(141)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MetaParserMODULE:
		{
			p.SetState(56)
			p.Match(MetaParserMODULE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(57)
			p.ModuleName()
		}

	case MetaParserIMPORT:
		{
			p.SetState(58)
			p.Match(MetaParserIMPORT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(59)
			p.ImportItem()
		}
		p.SetState(64)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == MetaParserCOMMA {
			{
				p.SetState(60)
				p.Match(MetaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(61)
				p.ImportItem()
			}

			p.SetState(66)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case MetaParserHIDE:
		{
			p.SetState(67)
			p.Match(MetaParserHIDE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(68)
			p.ModuleName()
		}
		p.SetState(73)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == MetaParserCOMMA {
			{
				p.SetState(69)
				p.Match(MetaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(70)
				p.ModuleName()
			}

			p.SetState(75)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case MetaParserKEEP:
		{
			p.SetState(76)
			p.Match(MetaParserKEEP)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(85)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&287762808832) != 0 {
			{
				p.SetState(77)
				p.ModuleName()
			}
			p.SetState(82)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == MetaParserCOMMA {
				{
					p.SetState(78)
					p.Match(MetaParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(79)
					p.ModuleName()
				}

				p.SetState(84)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		}

	case MetaParserVARIABLE:
		{
			p.SetState(87)
			p.Match(MetaParserVARIABLE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(88)
			p.Match(MetaParserUPPER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MetaParserIMPLICIT:
		{
			p.SetState(89)
			p.Match(MetaParserIMPLICIT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(90)

			var _m = p.Match(MetaParserLOWER)

			localctx.(*DeclarationContext)._LOWER = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		localctx.(*DeclarationContext).shared = append(localctx.(*DeclarationContext).shared, localctx.(*DeclarationContext)._LOWER)
		p.SetState(95)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == MetaParserCOMMA {
			{
				p.SetState(91)
				p.Match(MetaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(92)

				var _m = p.Match(MetaParserLOWER)

				localctx.(*DeclarationContext)._LOWER = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			localctx.(*DeclarationContext).shared = append(localctx.(*DeclarationContext).shared, localctx.(*DeclarationContext)._LOWER)

			p.SetState(97)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case MetaParserSETTING:
		{
			p.SetState(98)
			p.Match(MetaParserSETTING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(102)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&837518622720) != 0 {
			{
				p.SetState(99)

				var _lt = p.GetTokenStream().LT(1)

				localctx.(*DeclarationContext)._tset109 = _lt

				_la = p.GetTokenStream().LA(1)

				if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&837518622720) != 0) {
					var _ri = p.GetErrorHandler().RecoverInline(p)

					localctx.(*DeclarationContext)._tset109 = _ri
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			localctx.(*DeclarationContext).arguments = append(localctx.(*DeclarationContext).arguments, localctx.(*DeclarationContext)._tset109)

			p.SetState(104)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case MetaParserSTART:
		{
			p.SetState(105)
			p.Match(MetaParserSTART)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(106)
			p.Match(MetaParserUPPER)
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

		if _la == MetaParserRUN {
			{
				p.SetState(107)
				p.Match(MetaParserRUN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(108)

				var _m = p.Match(MetaParserUPPER)

				localctx.(*DeclarationContext).runBy = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		p.SetState(113)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == MetaParserCHECK {
			{
				p.SetState(111)
				p.Match(MetaParserCHECK)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(112)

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
			p.SetState(115)
			p.SortDecl()
		}

	case MetaParserINTERP:
		{
			p.SetState(116)
			p.InterpDecl()
		}

	case MetaParserEFFECT:
		{
			p.SetState(117)
			p.EffectDecl()
		}

	case MetaParserBINDS:
		{
			p.SetState(118)
			p.BindsDecl()
		}

	case MetaParserSYNTAX:
		{
			p.SetState(119)
			p.SyntaxDecl()
		}

	case MetaParserALIAS:
		{
			p.SetState(120)
			p.AliasDecl()
		}

	case MetaParserOVERLOAD:
		{
			p.SetState(121)
			p.OverloadDecl()
		}

	case MetaParserUPPER, MetaParserLOWER:
		{
			p.SetState(122)
			p.Definition()
		}

	case MetaParserEXTERN:
		{
			p.SetState(123)
			p.Match(MetaParserEXTERN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(126)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case MetaParserEFFECT:
			{
				p.SetState(124)
				p.EffectDecl()
			}

		case MetaParserUPPER, MetaParserLOWER:
			{
				p.SetState(125)
				p.Definition()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

	case MetaParserREQUIRE:
		{
			p.SetState(128)
			p.Match(MetaParserREQUIRE)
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
		case MetaParserSORT:
			{
				p.SetState(129)
				p.SortDecl()
			}

		case MetaParserINTERP:
			{
				p.SetState(130)
				p.InterpDecl()
			}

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

	case MetaParserOVERRIDE:
		{
			p.SetState(135)
			p.Match(MetaParserOVERRIDE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(139)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case MetaParserSYNTAX:
			{
				p.SetState(136)
				p.SyntaxDecl()
			}

		case MetaParserALIAS:
			{
				p.SetState(137)
				p.AliasDecl()
			}

		case MetaParserUPPER, MetaParserLOWER:
			{
				p.SetState(138)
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
		p.SetState(143)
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

	p.SetState(154)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MetaParserSTRING:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(145)
			p.Match(MetaParserSTRING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MetaParserUPPER, MetaParserLOWER:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(146)
			_la = p.GetTokenStream().LA(1)

			if !(_la == MetaParserUPPER || _la == MetaParserLOWER) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(151)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == MetaParserMINUS {
			{
				p.SetState(147)
				p.Match(MetaParserMINUS)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(148)
				_la = p.GetTokenStream().LA(1)

				if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&81604378624) != 0) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

			p.SetState(153)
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
		p.SetState(156)
		p.ModuleName()
	}
	p.SetState(171)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == MetaParserLPAREN {
		{
			p.SetState(157)
			p.Match(MetaParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(158)
			p.Renaming()
		}
		p.SetState(163)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == MetaParserCOMMA {
			{
				p.SetState(159)
				p.Match(MetaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(160)
				p.Renaming()
			}

			p.SetState(165)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		p.SetState(167)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == MetaParserLAST_COMMA {
			{
				p.SetState(166)
				p.Match(MetaParserLAST_COMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(169)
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
	p.SetState(174)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == MetaParserSORT || _la == MetaParserEFFECT {
		{
			p.SetState(173)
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
		p.SetState(176)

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
		p.SetState(177)
		p.Match(MetaParserAS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(178)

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
		p.SetState(180)
		p.Match(MetaParserSORT)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(181)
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
		p.SetState(183)
		p.Match(MetaParserINTERP)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(184)
		p.Match(MetaParserUPPER)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(196)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MetaParserCOLON:
		{
			p.SetState(185)
			p.Match(MetaParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(186)
			p.Signature()
		}

	case MetaParserAFTER:
		{
			p.SetState(187)
			p.Match(MetaParserAFTER)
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
		p.SetState(193)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == MetaParserCOMMA {
			{
				p.SetState(189)
				p.Match(MetaParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(190)
				p.Match(MetaParserUPPER)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

			p.SetState(195)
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
		p.SetState(198)
		p.Match(MetaParserEFFECT)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(199)
		p.Match(MetaParserLOWER)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(200)
		p.Match(MetaParserCOLON)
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

	if _la == MetaParserLASTING {
		{
			p.SetState(201)
			p.Match(MetaParserLASTING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(204)
		p.Match(MetaParserUPPER)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(206)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&360287983091318784) != 0 {
		{
			p.SetState(205)
			p.SortTerm()
		}

	}
	p.SetState(210)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == MetaParserEQUALS {
		{
			p.SetState(208)
			p.Match(MetaParserEQUALS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(209)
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
		p.SetState(212)
		p.Match(MetaParserALIAS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(213)
		p.Match(MetaParserUPPER)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(217)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1513210570013147136) != 0 {
		{
			p.SetState(214)
			p.Atom()
		}

		p.SetState(219)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(220)
		p.Match(MetaParserEQUALS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(221)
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
		p.SetState(223)
		p.Match(MetaParserOVERLOAD)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(224)
		p.Match(MetaParserUPPER)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(228)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == MetaParserLOWER || _la == MetaParserLPAREN {
		{
			p.SetState(225)
			p.TypedOperand()
		}

		p.SetState(230)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(233)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == MetaParserBAR {
		{
			p.SetState(231)
			p.Match(MetaParserBAR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(232)

			var _x = p.Body()

			localctx.(*OverloadDeclContext).guard = _x
		}

	}
	{
		p.SetState(235)
		p.Match(MetaParserTRANSLATE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(236)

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
	p.SetState(245)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MetaParserLOWER:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(238)
			p.Match(MetaParserLOWER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MetaParserLPAREN:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(239)
			p.Match(MetaParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(240)
			p.Match(MetaParserLOWER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(241)
			p.Match(MetaParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(242)
			p.Chain()
		}
		{
			p.SetState(243)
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
		p.SetState(247)
		p.Match(MetaParserBINDS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(248)
		p.Match(MetaParserUPPER)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(252)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == MetaParserLOWER {
		{
			p.SetState(249)
			p.Match(MetaParserLOWER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(254)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(255)
		p.Match(MetaParserCOLON)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(256)
		p.BindsClause()
	}
	p.SetState(261)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == MetaParserCOMMA {
		{
			p.SetState(257)
			p.Match(MetaParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(258)
			p.BindsClause()
		}

		p.SetState(263)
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
	p.SetState(265)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = _la == MetaParserLOWER {
		{
			p.SetState(264)

			var _m = p.Match(MetaParserLOWER)

			localctx.(*BindsClauseContext)._LOWER = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		localctx.(*BindsClauseContext).names = append(localctx.(*BindsClauseContext).names, localctx.(*BindsClauseContext)._LOWER)

		p.SetState(267)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(280)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	switch p.GetTokenStream().LA(1) {
	case MetaParserIN:
		{
			p.SetState(269)
			p.Match(MetaParserIN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(271)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == MetaParserLATER {
			{
				p.SetState(270)
				p.Match(MetaParserLATER)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(273)

			var _m = p.Match(MetaParserLOWER)

			localctx.(*BindsClauseContext).scope = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MetaParserCOLON:
		{
			p.SetState(274)
			p.Match(MetaParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(276)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = _la == MetaParserUPPER {
			{
				p.SetState(275)

				var _m = p.Match(MetaParserUPPER)

				localctx.(*BindsClauseContext)._UPPER = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			localctx.(*BindsClauseContext).sorts = append(localctx.(*BindsClauseContext).sorts, localctx.(*BindsClauseContext)._UPPER)

			p.SetState(278)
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
		p.SetState(282)
		p.Match(MetaParserSYNTAX)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(283)
		p.Match(MetaParserUPPER)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(287)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1513210570013147136) != 0 {
		{
			p.SetState(284)
			p.Atom()
		}

		p.SetState(289)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(290)
		p.Match(MetaParserEQUALS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(292)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1154047687981531136) != 0) {
		{
			p.SetState(291)
			p.Item()
		}

		p.SetState(294)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(302)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == MetaParserLBRACKET {
		{
			p.SetState(296)
			p.Match(MetaParserLBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(298)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == MetaParserLOWER {
			{
				p.SetState(297)
				p.Match(MetaParserLOWER)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(300)
			p.Match(MetaParserINT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(301)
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
	p.SetState(305)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == MetaParserTILDE {
		{
			p.SetState(304)
			p.Match(MetaParserTILDE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	p.SetState(322)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MetaParserSTRING:
		{
			p.SetState(307)
			p.Match(MetaParserSTRING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MetaParserLOWER:
		{
			p.SetState(308)

			var _m = p.Match(MetaParserLOWER)

			localctx.(*ItemContext).operand = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(319)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		switch p.GetTokenStream().LA(1) {
		case MetaParserQUOTATION:
			{
				p.SetState(309)
				p.Match(MetaParserQUOTATION)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case MetaParserEQUALS:
			{
				p.SetState(310)
				p.Match(MetaParserEQUALS)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(311)
				p.Group()
			}

		case MetaParserLPAREN:
			{
				p.SetState(312)
				p.Match(MetaParserLPAREN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(314)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for ok := true; ok; ok = _la == MetaParserLOWER {
				{
					p.SetState(313)

					var _m = p.Match(MetaParserLOWER)

					localctx.(*ItemContext)._LOWER = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				localctx.(*ItemContext).style = append(localctx.(*ItemContext).style, localctx.(*ItemContext)._LOWER)

				p.SetState(316)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}
			{
				p.SetState(318)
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
			p.SetState(321)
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
		p.SetState(324)
		p.Match(MetaParserLBRACE)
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
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1154047687981531136) != 0) {
		{
			p.SetState(325)
			p.Item()
		}

		p.SetState(328)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(332)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == MetaParserSLASH {
		{
			p.SetState(330)
			p.Match(MetaParserSLASH)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(331)
			p.Match(MetaParserSTRING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(334)
		p.Match(MetaParserRBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(335)

		var _lt = p.GetTokenStream().LT(1)

		localctx.(*GroupContext).repeat = _lt

		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&738871813865472) != 0) {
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
		p.SetState(337)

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
	p.SetState(352)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MetaParserCOLON:
		{
			p.SetState(338)
			p.Match(MetaParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(339)
			p.Signature()
		}

	case MetaParserUPPER, MetaParserLOWER, MetaParserOPERATION, MetaParserFRESH, MetaParserINT, MetaParserFLOAT, MetaParserSTRING, MetaParserQUOTATION, MetaParserDEFINE, MetaParserTRANSLATE, MetaParserBAR, MetaParserLPAREN, MetaParserLBRACKET, MetaParserLBRACE:
		p.SetState(343)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1513210570013147136) != 0 {
			{
				p.SetState(340)
				p.Atom()
			}

			p.SetState(345)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		p.SetState(348)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == MetaParserBAR {
			{
				p.SetState(346)
				p.Match(MetaParserBAR)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(347)

				var _x = p.Body()

				localctx.(*DefinitionContext).guard = _x
			}

		}
		{
			p.SetState(350)
			_la = p.GetTokenStream().LA(1)

			if !(_la == MetaParserDEFINE || _la == MetaParserTRANSLATE) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(351)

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
		p.SetState(354)
		p.SortTerm()
	}
	p.SetState(359)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == MetaParserARROW {
		{
			p.SetState(355)
			p.Match(MetaParserARROW)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(356)
			p.SortTerm()
		}

		p.SetState(361)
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
	p.SetState(363)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == MetaParserINFERRED {
		{
			p.SetState(362)
			p.Match(MetaParserINFERRED)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	p.SetState(366)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&360287983074541568) != 0) {
		{
			p.SetState(365)
			p.SortAtom()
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

	p.SetState(391)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MetaParserUPPER:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(370)
			p.Match(MetaParserUPPER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MetaParserLOWER:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(371)
			p.Match(MetaParserLOWER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MetaParserLBRACKET:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(372)
			p.Match(MetaParserLBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(373)
			p.SortTerm()
		}
		{
			p.SetState(374)
			p.Match(MetaParserRBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MetaParserLPAREN:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(376)
			p.Match(MetaParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(388)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&360287983091318784) != 0 {
			{
				p.SetState(377)
				p.SortTerm()
			}
			p.SetState(382)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == MetaParserCOMMA {
				{
					p.SetState(378)
					p.Match(MetaParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(379)
					p.SortTerm()
				}

				p.SetState(384)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}
			p.SetState(386)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == MetaParserLAST_COMMA {
				{
					p.SetState(385)
					p.Match(MetaParserLAST_COMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			}

		}
		{
			p.SetState(390)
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

	// GetMessage returns the message rule contexts.
	GetMessage() IChainContext

	// SetMessage sets the message rule contexts.
	SetMessage(IChainContext)

	// Getter signatures
	AllChain() []IChainContext
	Chain(i int) IChainContext
	AllBinding() []IBindingContext
	Binding(i int) IBindingContext
	AllBranches() []IBranchesContext
	Branches(i int) IBranchesContext
	ELSE() antlr.TerminalNode

	// IsBodyContext differentiates from other interfaces.
	IsBodyContext()
}

type BodyContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	message IChainContext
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

func (s *BodyContext) GetMessage() IChainContext { return s.message }

func (s *BodyContext) SetMessage(v IChainContext) { s.message = v }

func (s *BodyContext) AllChain() []IChainContext {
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

func (s *BodyContext) Chain(i int) IChainContext {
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

func (s *BodyContext) AllBinding() []IBindingContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IBindingContext); ok {
			len++
		}
	}

	tst := make([]IBindingContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IBindingContext); ok {
			tst[i] = t.(IBindingContext)
			i++
		}
	}

	return tst
}

func (s *BodyContext) Binding(i int) IBindingContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBindingContext); ok {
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

	return t.(IBindingContext)
}

func (s *BodyContext) AllBranches() []IBranchesContext {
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

func (s *BodyContext) Branches(i int) IBranchesContext {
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

func (s *BodyContext) ELSE() antlr.TerminalNode {
	return s.GetToken(MetaParserELSE, 0)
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
	p.SetState(396)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == MetaParserLET {
		{
			p.SetState(393)
			p.Binding()
		}

		p.SetState(398)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(399)
		p.Chain()
	}
	p.SetState(403)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == MetaParserCOLON {
		{
			p.SetState(400)
			p.Branches()
		}

		p.SetState(405)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(408)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == MetaParserELSE {
		{
			p.SetState(406)
			p.Match(MetaParserELSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(407)

			var _x = p.Chain()

			localctx.(*BodyContext).message = _x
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

// IBindingContext is an interface to support dynamic dispatch.
type IBindingContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LET() antlr.TerminalNode
	Chain() IChainContext
	EQUALS() antlr.TerminalNode
	Body() IBodyContext
	SEMICOLON() antlr.TerminalNode

	// IsBindingContext differentiates from other interfaces.
	IsBindingContext()
}

type BindingContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyBindingContext() *BindingContext {
	var p = new(BindingContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_binding
	return p
}

func InitEmptyBindingContext(p *BindingContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = MetaParserRULE_binding
}

func (*BindingContext) IsBindingContext() {}

func NewBindingContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BindingContext {
	var p = new(BindingContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = MetaParserRULE_binding

	return p
}

func (s *BindingContext) GetParser() antlr.Parser { return s.parser }

func (s *BindingContext) LET() antlr.TerminalNode {
	return s.GetToken(MetaParserLET, 0)
}

func (s *BindingContext) Chain() IChainContext {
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

func (s *BindingContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(MetaParserEQUALS, 0)
}

func (s *BindingContext) Body() IBodyContext {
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

func (s *BindingContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(MetaParserSEMICOLON, 0)
}

func (s *BindingContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BindingContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MetaParser) Binding() (localctx IBindingContext) {
	localctx = NewBindingContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 40, MetaParserRULE_binding)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(410)
		p.Match(MetaParserLET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(411)
		p.Chain()
	}
	{
		p.SetState(412)
		p.Match(MetaParserEQUALS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(413)
		p.Body()
	}
	{
		p.SetState(414)
		p.Match(MetaParserSEMICOLON)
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
	p.EnterRule(localctx, 42, MetaParserRULE_branches)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(416)
		p.Match(MetaParserCOLON)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(417)
		p.Match(MetaParserLPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(418)
		p.Branch()
	}
	p.SetState(423)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == MetaParserCOMMA {
		{
			p.SetState(419)
			p.Match(MetaParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(420)
			p.Branch()
		}

		p.SetState(425)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(427)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == MetaParserLAST_COMMA {
		{
			p.SetState(426)
			p.Match(MetaParserLAST_COMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(429)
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

	// GetGuard returns the guard rule contexts.
	GetGuard() IBodyContext

	// GetResult returns the result rule contexts.
	GetResult() IBodyContext

	// SetGuard sets the guard rule contexts.
	SetGuard(IBodyContext)

	// SetResult sets the result rule contexts.
	SetResult(IBodyContext)

	// Getter signatures
	Chain() IChainContext
	THEN() antlr.TerminalNode
	AllBody() []IBodyContext
	Body(i int) IBodyContext
	BAR() antlr.TerminalNode

	// IsBranchContext differentiates from other interfaces.
	IsBranchContext()
}

type BranchContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	guard  IBodyContext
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

func (s *BranchContext) GetGuard() IBodyContext { return s.guard }

func (s *BranchContext) GetResult() IBodyContext { return s.result }

func (s *BranchContext) SetGuard(v IBodyContext) { s.guard = v }

func (s *BranchContext) SetResult(v IBodyContext) { s.result = v }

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

func (s *BranchContext) BAR() antlr.TerminalNode {
	return s.GetToken(MetaParserBAR, 0)
}

func (s *BranchContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BranchContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MetaParser) Branch() (localctx IBranchContext) {
	localctx = NewBranchContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 44, MetaParserRULE_branch)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(431)
		p.Chain()
	}
	p.SetState(434)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == MetaParserBAR {
		{
			p.SetState(432)
			p.Match(MetaParserBAR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(433)

			var _x = p.Body()

			localctx.(*BranchContext).guard = _x
		}

	}
	{
		p.SetState(436)
		p.Match(MetaParserTHEN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(437)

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

	// Get_tset832 returns the _tset832 token.
	Get_tset832() antlr.Token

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

	// Set_tset832 sets the _tset832 token.
	Set_tset832(antlr.Token)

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
	_tset832  antlr.Token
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

func (s *ChainContext) Get_tset832() antlr.Token { return s._tset832 }

func (s *ChainContext) Set_OPERATOR(v antlr.Token) { s._OPERATOR = v }

func (s *ChainContext) Set_PLUS(v antlr.Token) { s._PLUS = v }

func (s *ChainContext) Set_MINUS(v antlr.Token) { s._MINUS = v }

func (s *ChainContext) Set_STAR(v antlr.Token) { s._STAR = v }

func (s *ChainContext) Set_SLASH(v antlr.Token) { s._SLASH = v }

func (s *ChainContext) Set_tset832(v antlr.Token) { s._tset832 = v }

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
	p.EnterRule(localctx, 46, MetaParserRULE_chain)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(439)
		p.Application()
	}
	p.SetState(444)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&545357767376896) != 0 {
		{
			p.SetState(440)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*ChainContext)._tset832 = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&545357767376896) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*ChainContext)._tset832 = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		localctx.(*ChainContext).operators = append(localctx.(*ChainContext).operators, localctx.(*ChainContext)._tset832)
		{
			p.SetState(441)
			p.Application()
		}

		p.SetState(446)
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
	p.EnterRule(localctx, 48, MetaParserRULE_application)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(450)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == MetaParserMINUS {
		{
			p.SetState(447)
			p.Match(MetaParserMINUS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(452)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(454)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1513210570013147136) != 0) {
		{
			p.SetState(453)
			p.Atom()
		}

		p.SetState(456)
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
	AllBody() []IBodyContext
	Body(i int) IBodyContext
	AllEntry() []IEntryContext
	Entry(i int) IEntryContext
	THEN() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	LAST_COMMA() antlr.TerminalNode
	BAR() antlr.TerminalNode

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

func (s *AtomContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(MetaParserCOMMA)
}

func (s *AtomContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(MetaParserCOMMA, i)
}

func (s *AtomContext) LAST_COMMA() antlr.TerminalNode {
	return s.GetToken(MetaParserLAST_COMMA, 0)
}

func (s *AtomContext) BAR() antlr.TerminalNode {
	return s.GetToken(MetaParserBAR, 0)
}

func (s *AtomContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AtomContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *MetaParser) Atom() (localctx IAtomContext) {
	localctx = NewAtomContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 50, MetaParserRULE_atom)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(510)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case MetaParserUPPER, MetaParserLOWER, MetaParserOPERATION, MetaParserFRESH, MetaParserINT, MetaParserFLOAT, MetaParserSTRING, MetaParserQUOTATION:
		{
			p.SetState(458)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*AtomContext).leaf = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1095216660480) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*AtomContext).leaf = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case MetaParserLPAREN:
		{
			p.SetState(459)
			p.Match(MetaParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(475)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1513280940904808448) != 0 {
			{
				p.SetState(460)
				p.Body()
			}
			p.SetState(473)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetTokenStream().LA(1) {
			case MetaParserTHEN:
				{
					p.SetState(461)
					p.Match(MetaParserTHEN)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(462)
					p.Body()
				}

			case MetaParserLAST_COMMA, MetaParserCOMMA, MetaParserRPAREN:
				p.SetState(467)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)

				for _la == MetaParserCOMMA {
					{
						p.SetState(463)
						p.Match(MetaParserCOMMA)
						if p.HasError() {
							// Recognition error - abort rule
							goto errorExit
						}
					}
					{
						p.SetState(464)
						p.Body()
					}

					p.SetState(469)
					p.GetErrorHandler().Sync(p)
					if p.HasError() {
						goto errorExit
					}
					_la = p.GetTokenStream().LA(1)
				}
				p.SetState(471)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)

				if _la == MetaParserLAST_COMMA {
					{
						p.SetState(470)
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
			p.SetState(477)
			p.Match(MetaParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MetaParserLBRACKET:
		{
			p.SetState(478)
			p.Match(MetaParserLBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(490)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1513280940904808448) != 0 {
			{
				p.SetState(479)
				p.Body()
			}
			p.SetState(484)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == MetaParserCOMMA {
				{
					p.SetState(480)
					p.Match(MetaParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(481)
					p.Body()
				}

				p.SetState(486)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}
			p.SetState(488)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == MetaParserLAST_COMMA {
				{
					p.SetState(487)
					p.Match(MetaParserLAST_COMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			}

		}
		{
			p.SetState(492)
			p.Match(MetaParserRBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case MetaParserLBRACE:
		{
			p.SetState(493)
			p.Match(MetaParserLBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(507)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1513280938757324800) != 0 {
			{
				p.SetState(494)
				p.Entry()
			}
			p.SetState(499)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == MetaParserCOMMA {
				{
					p.SetState(495)
					p.Match(MetaParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(496)
					p.Entry()
				}

				p.SetState(501)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}
			p.SetState(505)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			switch p.GetTokenStream().LA(1) {
			case MetaParserBAR:
				{
					p.SetState(502)
					p.Match(MetaParserBAR)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(503)
					p.Body()
				}

			case MetaParserLAST_COMMA:
				{
					p.SetState(504)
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
			p.SetState(509)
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
	p.SetState(515)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == MetaParserSUBSTITUTE {
		{
			p.SetState(512)
			p.Substitution()
		}

		p.SetState(517)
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
	p.EnterRule(localctx, 52, MetaParserRULE_entry)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(518)
		p.Chain()
	}
	{
		p.SetState(519)
		p.Match(MetaParserEQUALS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(520)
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
	p.EnterRule(localctx, 54, MetaParserRULE_substitution)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(522)
		p.Match(MetaParserSUBSTITUTE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(523)
		p.Body()
	}
	{
		p.SetState(524)
		p.Match(MetaParserFOR)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(525)
		p.Body()
	}
	{
		p.SetState(526)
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
