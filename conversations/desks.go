package conversations

import (
	"github.com/eixo-bot/eixo/catalog"
	"github.com/eixo-bot/eixo/conversations/internal/flow"
	"github.com/eixo-bot/eixo/internal/slot"
)

var orderOptions = []slot.Name{slot.Seal, slot.Preload, slot.Accuracy, slot.Lubricator, slot.RailLength}

func (t *turn) answerRules() bool                        { return false }
func (t *turn) answerList() bool                         { return false }
func (t *turn) answerAside() bool                        { return false }
func (t *turn) answerKnowHow(bool) bool                  { return false }
func (t *turn) sayAskSales()                             {}
func (t *turn) presentOrder()                            {}
func (t *turn) startOrder()                              {}
func (t *turn) keepsOrdering(*change) bool               { return false }
func (t *turn) orderCodeOf(*flow.Job) string             { return "" }
func optionsOf(catalog.Mention, string) []setting        { return nil }
func (t *turn) sendReport()                              {}
func (t *turn) sendPictures()                            {}
func (t *turn) attachSketch(*flow.Job, slot.Name)        {}
