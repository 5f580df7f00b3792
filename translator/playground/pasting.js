/* exported keepTypesetting */
"use strict";

// The plain form of pasted rich text has lost its bold keywords, and has x2 for x². These
// functions put back what ALGOL needs, in characters that the translator reads.

/** A text that has one of these without its bold does not mark its keywords so. */
const SURE_KEYWORDS = "array begin boolean do else false for if integer procedure real then true until";
const OTHER_KEYWORDS = "and code comment div end go goto label not or own step string switch to value while";
const isAmong = (words, word) => words.split(" ").includes(word.toLowerCase());

function styleWithin(element, outer) {
  const { fontWeight, verticalAlign } = element.style || {};
  const tag = element.localName;
  const isBold = fontWeight ? /bold|[6-9]00/.test(fontWeight) : outer.isBold || ["b", "strong"].includes(tag);
  return { isBold, level: { sup: "super", sub: "sub" }[tag] || (/^su/.test(verticalAlign) ? verticalAlign : outer.level) };
}

/** Gives each character but the blanks, with its style. */
function styledCharacters(node, style) {
  if (node.nodeType === Node.TEXT_NODE) return node.data.replace(/\s/g, "").split("").map(c => ({ c, ...style }));
  if (node.nodeType !== Node.ELEMENT_NODE || ["style", "script"].includes(node.localName)) return [];
  const inner = styleWithin(node, style);
  return [...node.childNodes].flatMap(child => styledCharacters(child, inner));
}

/** Gives the style at each offset of the plain text, or null if the two forms differ. */
function stylesOf(plain, html) {
  const styled = styledCharacters(new DOMParser().parseFromString(html, "text/html").body, {});
  if (styled.map(({ c }) => c).join("") !== plain.replace(/\s/g, "")) return null;
  let next = 0;
  return plain.split("").map(c => (/\s/.test(c) ? {} : styled[next++]));
}

function raised(text) {
  const [ordinary, high] = ["0123456789+-−()n", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁽⁾ⁿ"];
  const characters = [...text].map(c => high[ordinary.indexOf(c)]);
  return characters.every(Boolean) ? characters.join("") : `↑(${text})`;
}

function inBold(word) {
  return String.fromCodePoint(...[...word.toLowerCase()].map(c => "𝐚".codePointAt(0) + c.charCodeAt(0) - 97));
}

/** Cuts the text into words and other pieces of one style. A comment or a string is one piece. */
function piecesOf(plain, styles) {
  const pieces = [];
  for (let start = 0; start < plain.length; start += pieces[pieces.length - 1].text.length) {
    const { isBold, level } = styles[start];
    const isComment = pieces.length > 0 && /^comment$/i.test(pieces[pieces.length - 1].text);
    const pattern = isComment ? /[^;]+|;/y : level ? /.+/y : /"[^"\n]*"|“[^”\n]*”|‘[^’\n]*’|`[^'\n]*'|[\p{L}\d]+|[^]/uy;
    pattern.lastIndex = start;
    let [text] = pattern.exec(plain);
    if (!isComment && (level || /^[\p{L}\d]/u.test(text))) {
      const differs = style => style.c && (style.level !== level || !style.isBold !== !isBold);
      const length = styles.slice(start, start + text.length).findIndex(differs);
      text = text.slice(0, length < 0 ? text.length : length).trimEnd();
    }
    pieces.push({ text, isBold, level: isComment ? null : level });
  }
  return pieces;
}

/** Gives the text to paste. `html` is empty unless the clipboard holds rich text. */
function keepTypesetting(plain, html) {
  const styles = html && stylesOf(plain, html);
  if (!styles) return plain;
  const pieces = piecesOf(plain, styles);
  const keywords = pieces.filter(({ text }) => isAmong(SURE_KEYWORDS, text));
  const marksKeywords = keywords.length > 0 && keywords.every(({ isBold }) => isBold) && !/['"‘“]begin/i.test(plain);
  return pieces.map(({ text, isBold, level }, i) => {
    if (level === "super") return raised(text);
    if (level === "sub") return text === "10" && !/^\p{L}/u.test(i > 0 ? pieces[i - 1].text : "") ? "₁₀" : `[${text}]`;
    return marksKeywords && isBold && isAmong(`${SURE_KEYWORDS} ${OTHER_KEYWORDS}`, text) ? inBold(text) : text;
  }).join("");
}
