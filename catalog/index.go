package catalog

type index struct{}

func newIndex(*Catalog) index { return index{} }
