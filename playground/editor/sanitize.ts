const ALLOWED = /^(P|PRE|CODE|EM|STRONG|UL|OL|LI|BR|HR|BLOCKQUOTE|TABLE|THEAD|TBODY|TR|TH|TD)$/;

/** A hover quotes the grammar, which may be a stranger's. Only plain structure is kept, with no attributes. */
export function sanitizeHTML(html: string): string {
  // What is in a template loads nothing and runs nothing.
  const template = document.createElement('template');
  template.innerHTML = html;
  for (const each of template.content.querySelectorAll('*')) {
    if (ALLOWED.test(each.tagName)) for (const name of each.getAttributeNames()) each.removeAttribute(name);
    else each.replaceWith(each.textContent ?? '');
  }
  return template.innerHTML;
}
