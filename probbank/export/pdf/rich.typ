// Sets what rich.py makes of a text.
#import "maths.typ"

#let functions = dictionary(maths)
#let sides = (start: start, left: left, center: center, right: right)

#let formula(source) = eval(source, mode: "math", scope: functions)
// Typst lets a formula reach into the lines above and below, where tall ones would overprint.
#let with-room = text.with(top-edge: "bounds", bottom-edge: "bounds")

#let equation(pieces) = with-room(par(
  leading: 0.6em,
  if pieces.len() == 1 { formula(pieces.at(0)) } else { pieces.map(piece => box(formula(piece))).join(" ") },
))

#let rich(node) = {
  if type(node) == str { return node }
  let (tag, ..inner) = node
  if tag == "m" {
    let is-tall = ("display(", "mat(", "ruled(", "boxed(", "limits(").any(call => call in inner.at(0))
    return if is-tall { with-room(formula(inner.at(0))) } else { formula(inner.at(0)) }
  }
  if tag == "ul" { return list(..inner.map(rich)) }
  if tag == "ol" { return enum(start: inner.at(0), ..inner.slice(1).map(rich)) }
  if tag == "table" {
    let (settings, ..cells) = inner
    let count = settings.align.len()
    let body = table(
      columns: if settings.shares == none { count } else { settings.shares.map(share => share * 1fr) },
      align: settings.align.map(side => sides.at(side)),
      inset: 0.45em,
      stroke: 0.4pt,
      table.header(..cells.slice(0, count).map(rich)),
      ..cells.slice(count).map(rich),
    )
    return text(size: settings.scale * 1em, body)
  }
  let body = inner.map(rich).join()
  if tag in ("p", "pre", "blockquote") { parbreak() + body + parbreak() }
  else if tag in ("rtl", "ltr") {
    set text(dir: if tag == "rtl" { rtl } else { ltr })
    // A cell or an item keeps its own width; anything else starts at its side of the page.
    if inner.at(0).at(0) in ("th", "td", "li") { block(body) } else { block(width: 100%, align(start, body)) }
  }
  else if tag == "em" { emph(body) }
  else if tag == "br" { linebreak() }
  else if tag == "hr" { line(length: 100%, stroke: 0.4pt) }
  else if tag in ("strong", "th") { strong(body) }
  else if tag.starts-with("h") { block(sticky: true, strong(body)) }
  else { body }
}
