/* global algolPieces, CodeMirror, FileTabs, hangOf, keepTypesetting, Listing, noteElement */
/* exported EditorPane */
"use strict";

/** Colours a line as the translator last did. A line that is being typed keeps its former colours. */
CodeMirror.defineMode("translated", (_, { byNumber = [], byText = new Map() }) => ({
  token(stream) {
    if (!stream.pieces) {
      const former = byNumber[stream.lineOracle.line] || { colours: "" };
      const colours = former.text === stream.string ? former.colours : byText.get(stream.string) || former.colours;
      stream.pieces = algolPieces(stream.string, colours).reverse();
    }
    const [piece, name] = stream.pieces.pop() || [stream.string.slice(stream.pos), null];
    stream.pos += piece.length;
    return name;
  },
}));

/** The open files, one at a time. To the view it is a pane, like a TextPane. */
class EditorPane {
  constructor(container) {
    this.tabs = new FileTabs(file => this.choose(file), file => this.close(file));
    container.replaceChildren(this.tabs.bar);
    // Tab leaves the editor, as it does any other field.
    this.editor = CodeMirror(container, {
      lineNumbers: true,
      lineWrapping: true,
      tabSize: 8,
      screenReaderLabel: "ALGOL",
      extraKeys: { Tab: false, "Shift-Tab": false },
      dragDrop: false,
    });
    this.scroller = this.editor.getScrollerElement();
    this.files = [];
    this.undoers = { pointed: [], selected: [], notes: [] };
    this.listing = new Listing();
    this.onPoint = this.onSelect = this.onChange = () => {};

    this.editor.on("renderLine", (_, { text }, row) => row.style.setProperty("--hang", hangOf(text)));
    document.addEventListener("go-to-note", ({ detail }) => detail.line === null && this.goToUnlisted(detail));
    this.editor.on("paste", (_, event) => this.pasteRichText(event));
    this.editor.on("changes", () => this.onChange());
    this.editor.on("cursorActivity", () => this.reportCursor());
    this.scroller.addEventListener("mousemove", event => this.onPoint(this.lineAt(event.clientY)));
    this.scroller.addEventListener("mouseleave", () => this.onPoint(null));
  }

  pasteRichText(event) {
    if (!event.clipboardData || this.editor.isReadOnly()) return;
    const plain = event.clipboardData.getData("text/plain");
    const text = keepTypesetting(plain, event.clipboardData.getData("text/html"));
    if (text === plain) return;
    event.preventDefault();
    this.editor.replaceSelection(text, "end", "paste");
  }

  /** Each has a name and a text, and may have been edited before. They follow those that are kept. */
  open(files, kept = []) {
    const opened = files.map(({ name, text, isEdited }) => (
      { name, doc: CodeMirror.Doc(text, "translated"), original: isEdited ? null : text }));
    this.setFiles([...kept, ...opened], kept[0] || opened[0]);
  }

  setFiles(files, current) {
    this.files = files;
    this.tabs.show(files);
    this.turnTo(current);
    this.onChange();
  }

  fileNamed(name) {
    return this.files.find(file => file.name === name);
  }

  static isEdited({ doc, original }) {
    return doc.getValue() !== original;
  }

  get texts() {
    return this.files.map(file => (
      { name: file.name, text: file.doc.getValue(), isEdited: EditorPane.isEdited(file) }));
  }

  /** Asks, if any of them is edited. */
  mayDiscard(files = this.files) {
    const edited = files.find(EditorPane.isEdited);
    return !edited || confirm(`Discard your changes to ${edited.name}?`);
  }

  set isLocked(isLocked) {
    this.editor.setOption("readOnly", isLocked);
  }

  turnTo(file) {
    if (this.current !== file) this.editor.swapDoc(file.doc);
    this.current = file;
    this.paint();
    this.tabs.setCurrent(file);
  }

  choose(file) {
    this.turnTo(file);
    this.focus();
  }

  close(file) {
    if (!this.mayDiscard([file])) return;
    const others = this.files.filter(other => other !== file);
    this.setFiles(others, file === this.current ? others[0] : this.current);
    this.focus();
  }

  show(listing, readAs) {
    this.listing = listing;
    this.tabs.remark.textContent = readAs;
    this.editor.operation(() => {
      for (const kind of ["pointed", "selected", "notes"]) this.undo(kind);
      const most = 500;
      listing.notes.slice(0, most).forEach(note => this.addNote(note));
      this.paint();
    });
  }

  paint() {
    const [byNumber, byText] = [[], new Map()];
    for (const { firstNumber, lines, colours } of this.listing.partsByName.get(this.current.name) || []) {
      lines.forEach((text, i) => {
        byNumber[firstNumber - 1 + i] = { text, colours: colours[i] };
        byText.set(text, colours[i]);
      });
    }
    this.editor.setOption("mode", { name: "translated", byNumber, byText });
  }

  /** A column counts characters, and the editor halves of some. */
  static positionIn(doc, number, column) {
    const line = Math.min(number - 1, doc.lastLine());
    return { line, ch: [...doc.getLine(line)].slice(0, column - 1).join("").length };
  }

  addNote(note) {
    const file = this.fileNamed(note.file);
    if (!file) return;
    note.isInOpenFile = true;
    const start = EditorPane.positionIn(file.doc, note.number, note.column);
    const made = [file.doc.addLineWidget(start.line, noteElement(note))];
    if (note.kind === "error") {
      const [word = ""] = file.doc.getLine(start.line).slice(start.ch).match(/^(?:[\p{L}\d]+|.)/u) || [];
      const from = word ? start : { ...start, ch: Math.max(0, start.ch - 1) };
      made.push(file.doc.markText(from, { ...start, ch: start.ch + word.length }, { className: "at-fault" }));
    }
    this.undoers.notes.push(() => made.forEach(each => each.clear()));
  }

  /** A dialect's file is open, but has no lines in the listing. */
  goToUnlisted({ file: name, number, column }) {
    const file = this.fileNamed(name);
    if (!file) return;
    this.choose(file);
    this.editor.setCursor(EditorPane.positionIn(file.doc, number, column));
  }

  undo(kind) {
    this.undoers[kind].splice(0).forEach(undoer => undoer());
  }

  /** The file and the editor's line for a line of the listing, or null. */
  find(line) {
    const { file: name, number } = this.listing.placeOf("algol", line);
    const file = this.fileNamed(name);
    return file && number <= file.doc.lineCount() ? { file, number } : null;
  }

  reportCursor() {
    const lines = ["from", "to", "head"].map(
      end => this.listing.lineOf(this.current.name, this.editor.getCursor(end).line + 1));
    if (this.editor.hasFocus() && !lines.includes(null)) this.onSelect(...lines);
  }

  focus() {
    this.editor.focus();
  }

  /** With a column, the cursor goes there too. */
  reveal(line, column) {
    const place = this.find(line);
    if (!place) return;
    if (place.file !== this.current) this.turnTo(place.file);
    if (column === undefined) return;
    this.editor.setCursor(EditorPane.positionIn(place.file.doc, place.number, column), null, { scroll: false });
  }

  lineAt(y) {
    return this.listing.lineOf(this.current.name, this.editor.lineAtHeight(y, "window") + 1);
  }

  topOf(line) {
    const place = this.find(line);
    return place && place.file === this.current ? this.editor.heightAtLine(place.number - 1, "window") : null;
  }

  mark(kind, lines) {
    this.editor.operation(() => {
      this.undo(kind);
      for (const { file: { doc }, number } of lines.map(line => this.find(line)).filter(Boolean)) {
        const handle = doc.addLineClass(number - 1, "background", kind);
        this.undoers[kind].push(() => doc.removeLineClass(handle, "background", kind));
      }
    });
  }
}
