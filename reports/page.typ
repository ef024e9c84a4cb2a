// The layout of the PDF. The report calls these functions, and gives its text only as strings.
#let accent = rgb("#0b4f79")
#let quiet = rgb("#52606d")
#let wash = rgb("#f3f6f9")

#let report(name: "", authors: (), date: "", logo: none, marks: (), body) = {
  set document(title: name, author: authors)
  set text(font: ("Libertinus Serif", "DejaVu Sans"), size: 10.5pt, lang: "en", region: "US")
  set par(leading: 0.6em, spacing: 0.95em)
  set page(
    paper: "us-letter",
    margin: (x: 1in, y: 0.9in),
    header: align(center, text(9.5pt, rgb("#9b2c00"), weight: "bold", marks.join(". "))),
    footer: context text(9pt, quiet)[#name #h(1fr) #counter(page).display()],
  )
  show heading: set text(accent)
  show heading.where(level: 1): set text(16pt)
  show heading.where(level: 1): set block(
    above: 1.7em, below: 0.7em, width: 100%, inset: (bottom: 5pt), stroke: (bottom: 0.8pt + accent),
  )
  show heading.where(level: 2): set text(12.5pt)
  show heading.where(level: 2): set block(above: 1.3em, below: 0.7em)
  show heading.where(level: 3): set text(10.5pt)
  show raw: set text(8.5pt)
  show title: set text(22pt, accent)
  show figure: set block(above: 1.3em, below: 1.3em)
  show figure.caption: it => block(width: 100%, sticky: it.kind == table, align(left, text(9.5pt)[
    #strong[#it.supplement #context it.counter.display(it.numbering).] #it.body
  ]))

  if logo != none { block(image(logo, height: 0.55in, alt: "Logo")) }
  title()
  block(text(quiet, (authors.join(", ", last: " and "), date).filter(it => it != none).join(linebreak())))
  body
}

#let summary(body) = {
  set text(10pt)
  body
  pagebreak(weak: true)
}

#let contents() = outline(title: "Contents", depth: 1)
#let note(body) = par(text(9pt, quiet, body))
#let noted(caption, notes) = if notes.len() > 0 [#caption #text(quiet, notes.join(" "))] else { caption }
#let equation(body) = align(center, par(body))
#let reference(body) = par(hanging-indent: 1.5em, body)

#let data-table(id: "", caption: [], notes: (), headings: (), numeric: (), rows: ()) = {
  // A short table stays on one page. A long one repeats its header, and has its notes on top.
  let is-long = rows.len() > 12
  let has-footnote = notes.len() > 0 and not is-long
  show figure: set block(breakable: is-long)
  show figure: set block(sticky: true, below: 0.6em) if has-footnote
  set figure.caption(position: top)
  let size = if headings.len() > 11 { 8pt } else { 9pt }
  let cell(it) = if it == "withheld" { text(quiet, emph(it)) } else { it }
  let body = if rows.len() == 0 { note[There are no rows to show.] } else {
    set text(size, number-width: "tabular")
    set par(leading: 0.45em)
    layout(space => {
      let width(it) = measure(it).width + 9pt
      let widest(items) = calc.max(9pt, ..items.map(width))
      let longest(texts) = texts.dedup().sorted(key: it => -it.len()).slice(0, calc.min(texts.dedup().len(), 4))
      // Each column needs its longest word, and would like its longest cell on one line.
      let cells = range(headings.len()).map(i => rows.map(row => row.at(i)))
      let gap(i) = if i > 0 and numeric.at(i - 1) and not numeric.at(i) { 10pt } else { 0pt }
      let needs = cells.enumerate().map(((i, texts)) => gap(i) + calc.min(space.width / 3, calc.max(
        widest(headings.at(i).split(" ").map(strong)),
        width(strong(headings.at(i))) / 2.4,
        calc.min(widest(longest(texts)), if headings.len() > 8 { 62pt } else { 70pt }),
        widest(longest(if numeric.at(i) { texts } else { texts.map(it => it.split(" ")).flatten() })),
      )))
      let likes = needs.enumerate().map(((i, need)) => calc.max(need, gap(i) + widest(longest(cells.at(i)))))
      let spare = space.width - needs.sum()
      let wanted = likes.sum() - needs.sum()
      let columns = if wanted <= spare {
        likes.map(like => like + (spare - wanted) / likes.len())
      } else if spare > 0pt {
        needs.zip(likes).map(((need, like)) => need + (like - need) * (spare / wanted))
      } else { needs }
      set text(size * calc.min(1, space.width / columns.sum()))
      table(
        columns: columns.map(it => it.pt() * 1fr),
        align: (x, y) => (if numeric.at(x) { right } else { left }) + (if y == 0 { bottom } else { top }),
        inset: (x, _) => (left: 4pt + gap(x), right: 4pt, y: 3.4pt),
        stroke: none,
        fill: (_, y) => if y > 0 and calc.even(y) { wash },
        table.header(table.hline(stroke: 0.8pt), ..headings.map(strong), table.hline(stroke: 0.4pt)),
        ..rows.flatten().map(cell),
        table.hline(stroke: 0.8pt),
      )
    })
  }
  [#figure(body, kind: table, caption: if is-long { noted(caption, notes) } else { caption })#label(id)]
  if has-footnote { block(above: 0.6em, below: 1.3em, note(notes.join(" "))) }
}

#let chart(id: "", caption: [], notes: (), file: none, alt: "") = {
  let body = if file == none { block(width: 100%, inset: 1.5em, fill: wash, alt) } else {
    image(file, width: 100%, alt: alt)
  }
  [#figure(body, kind: image, caption: noted(caption, notes), alt: if file == none { alt })#label(id)]
}
