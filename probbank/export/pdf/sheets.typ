#import "rich.typ": equation, rich

#let (data, ..all-papers) = json(sys.inputs.data)
#set document(title: data.title, date: none)
#set text(size: 10.5pt)
#set page(paper: data.paper, margin: (x: 2cm, top: 1.8cm, bottom: 2cm))
#let wording = data.wording
#let grey = luma(90)

// What is short stays on one page. Anything else runs on, since it would leave a page empty or fall off its end.
#let together(may-be-tall, body, ..spacing) = {
  let whole = block.with(width: 100%, ..spacing)
  if not may-be-tall { return whole(breakable: false, body) }
  context whole(breakable: measure(body, width: page.width - 4cm).height > 0.62 * page.height, body)
}

#let picture(figure, scale) = box(image(figure.file, width: figure.width * scale * 1pt, alt: figure.alt))

#let part(part) = together(part.tall, grid(
  columns: (1.5em, 1fr, auto),
  column-gutter: 0.5em,
  row-gutter: 0.7em,
  align: horizon,
  strong(part.letter + ")"),
  [#rich(part.ask) #text(fill: grey, size: 9pt, box("(" + part.points + ")"))],
  ..if part.kind == "number" {
    let answer = box(width: 3.2cm, height: 0.85cm, baseline: 0.425cm - 0.33em, stroke: 0.6pt)
    let unit = box(width: if part.unit.clusters().len() > 6 { auto } else { 1.3cm }, part.unit)
    (box([#rich(part.symbol) =] + h(0.4em) + answer + h(0.4em) + unit),)
  } else {
    assert.eq(part.kind, "choice")
    let options = part.options.enumerate().map(((index, option)) => box(inset: (right: 1.2em), {
      box(rect(width: 0.85em, height: 0.85em, stroke: 0.6pt)) + h(0.4em)
      if part.letters != () { strong(part.letters.at(index) + ".") + h(0.3em) }
      rich(option.label)
      if option.figure != none { linebreak() + picture(option.figure, 0.48) }
    }))
    ([], [], grid.cell(colspan: 2, options.join(" ")))
  },
))

#let papers() = for (index, paper) in all-papers.enumerate() {
  // An odd page starts a fresh sheet, also when printing on both sides.
  if index > 0 { pagebreak(to: "odd") }
  set page(footer: text(size: 8.5pt, fill: grey)[#paper.who #h(1fr) #wording.PAGE #context counter(page).display()])
  counter(page).update(1)
  grid(columns: (1fr, auto), column-gutter: 1em, text(size: 16pt, strong(data.title)), text(fill: grey, paper.code))
  let blank(width) = box(width: width, line(length: 100%, stroke: 0.5pt))
  block(above: 1.4em, if paper.named { text(size: 12pt, paper.who) } else [#wording.NAME #blank(8cm) #h(1em) #wording.STUDENT_ID #blank(4cm)])
  rich(data.instructions)
  for (number, problem) in paper.problems.enumerate(start: 1) {
    together(problem.tall, above: 1.2em, below: 1em, {
      block(sticky: true, width: 100%, {
        line(length: 100%, stroke: 0.5pt)
        [#strong(str(number) + ". " + problem.title) #h(1fr) #text(size: 8pt, fill: grey, problem.id)]
      })
      rich(problem.statement)
      if problem.figure != none { align(center, picture(problem.figure, 0.55)) }
      if problem.tolerance != "" { block(sticky: true, text(size: 9pt, fill: grey, problem.tolerance + " " + wording.FIGURES)) }
      for each in problem.parts.slice(0, problem.kept) { part(each) }
    })
    for each in problem.parts.slice(problem.kept) { part(each) }
  }
}

#let key() = {
  set text(size: 9pt)
  set page(numbering: if data.whole { "1" })
  if data.first { text(size: 16pt, strong(data.title + ": instructor's key")) }
  for paper in all-papers {
    block(sticky: true, above: 1.6em, text(size: 11pt, strong(paper.who)))
    for (number, problem) in paper.problems.enumerate(start: 1) {
      together(problem.tall, {
        text(fill: grey, str(number) + ". " + problem.id)
        v(-0.7em)
        table(
          columns: (2.5cm, 2.8cm, 3cm, 1.1cm, 1fr), stroke: (x: none, y: 0.3pt), inset: 3pt,
          ..([Part], [Key], [Accepted], [Points], [Listed mistakes (credit)]).map(emph),
          ..problem.rows.sum().map(rich),
        )
      })
    }
  }
}

#let solutions() = for paper in all-papers {
  set text(size: 9.5pt)
  set page(footer: text(size: 8.5pt, fill: grey, paper.who))
  text(size: 14pt, strong(data.title + ": " + wording.SOLUTIONS_FOR + " " + paper.who))
  for (number, problem) in paper.problems.enumerate(start: 1) {
    block(sticky: true, above: 1.5em)[#strong(str(number) + ". " + problem.title) #h(1fr) #text(size: 8pt, fill: grey, problem.id) \ #wording.GIVEN #problem.given.map(((symbol, value)) => box[#rich(symbol) = #value]).join(", ")]
    for (heading, steps) in problem.groups {
      if heading != "" { block(sticky: true, above: 1.3em, strong(heading)) }
      enum(spacing: 1.1em, ..steps.map(step => together(step.tall, {
        rich(step.say)
        for line in step.equations { block(above: 0.6em, below: 0.6em, equation(line)) }
        if step.equations == () [ ]
        rich(step.conclusion)
        if step.figures != () { block(step.figures.map(figure => picture(figure, 0.45)).join(" ")) }
      })))
    }
  }
}

#{
  if data.kind == "papers" { papers() } else if data.kind == "key" { key() } else { solutions() }
}
