package main

import (
	"encoding/json"
	"fmt"
	"reflect"
)

// Request is the inputs of most rules. The tag of expr gives each field the same name in all three engines.
type Request struct {
	Order Order `json:"order" expr:"order"`
	Limit int   `json:"limit" expr:"limit"`
	Rush  bool  `json:"rush" expr:"rush"`
}

// An Order holds its parts as values.
type Order struct {
	Customer Customer `json:"customer" expr:"customer"`
	Shipping Shipping `json:"shipping" expr:"shipping"`
	Totals   Totals   `json:"totals" expr:"totals"`
	Items    []Item   `json:"items" expr:"items"`
}

// LinkedRequest is a Request with a pointer at each level.
type LinkedRequest struct {
	Order *LinkedOrder `json:"order" expr:"order"`
}

// A LinkedOrder points to its parts.
type LinkedOrder struct {
	Customer *Customer `json:"customer" expr:"customer"`
	Shipping *Shipping `json:"shipping" expr:"shipping"`
	Totals   *Totals   `json:"totals" expr:"totals"`
	Items    []*Item   `json:"items" expr:"items"`
}

// A Customer has placed an order.
type Customer struct {
	Name string `json:"name" expr:"name"`
	Tier string `json:"tier" expr:"tier"`
}

// Shipping tells where an order goes.
type Shipping struct {
	City    string `json:"city" expr:"city"`
	Country string `json:"country" expr:"country"`
}

// Totals are what an order costs.
type Totals struct {
	Tax    int `json:"tax" expr:"tax"`
	Amount int `json:"amount" expr:"amount"`
}

// An Item is so many of an article.
type Item struct {
	Article  string `json:"article" expr:"article"`
	Price    int    `json:"price" expr:"price"`
	Quantity int    `json:"quantity" expr:"quantity"`
}

func newRequest(items int) *Request {
	r := &Request{Limit: 500}
	r.Order.Customer = Customer{Name: "Ada", Tier: "gold"}
	r.Order.Shipping = Shipping{City: "Bonn", Country: "DE"}
	r.Order.Totals = Totals{Tax: 57, Amount: 300}
	r.Order.Items = make([]Item, items)
	for i := range items {
		r.Order.Items[i] = Item{Article: fmt.Sprint("article ", i), Price: 100 + i%400, Quantity: 1 + i%5}
	}
	return r
}

func (r *Request) linked() *LinkedRequest {
	order := &LinkedOrder{Customer: &r.Order.Customer, Shipping: &r.Order.Shipping, Totals: &r.Order.Totals}
	for i := range r.Order.Items {
		order.Items = append(order.Items, &r.Order.Items[i])
	}
	return &LinkedRequest{order}
}

// decoded returns the request as encoding/json gives it.
func (r *Request) decoded() map[string]any {
	var object map[string]any
	check(json.Unmarshal(must(json.Marshal(r)), &object))
	return object
}

// discount is the Go function that rules call.
func discount(tier string, amount int) int {
	if tier == "gold" {
		return amount / 10
	}
	return 0
}

// spareNames returns those of the integers that bring the inputs of a Request to a number.
func spareNames(inputs int) []string {
	var names []string
	for i := reflect.TypeFor[Request]().NumField(); i < inputs; i++ {
		names = append(names, fmt.Sprint("spare", i))
	}
	return names
}

// widened returns a struct type that has the fields of a Request, and so many in all.
func widened(inputs int) reflect.Type {
	fields := reflect.VisibleFields(reflect.TypeFor[Request]())
	for _, name := range spareNames(inputs) {
		tag := reflect.StructTag(fmt.Sprintf("expr:%q", name))
		fields = append(fields, reflect.StructField{Name: "X" + name, Type: reflect.TypeFor[int](), Tag: tag})
	}
	return reflect.StructOf(fields)
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}

func must[T any](value T, err error) T {
	check(err)
	return value
}
