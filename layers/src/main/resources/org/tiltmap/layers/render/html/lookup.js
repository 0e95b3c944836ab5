// Searches the entries of each .lookup, and shows the facts of one. Their text only ever becomes text nodes.
document.querySelectorAll('.lookup').forEach(lookup => {
  const LISTED = 12;
  const words = text => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().split(/[^\p{L}\p{N}]+/u).filter(Boolean);
  const labels = lookup.dataset.labels.split('\t');
  const entries = lookup.dataset.entries.split('\n').map(line => line.split('\t'));
  const searched = entries.map(entry => words(entry[0] + ' ' + entry[1]));
  const output = lookup.querySelector('div');
  const add = (parent, tag, text = '') => {
    const element = parent.appendChild(document.createElement(tag));
    element.textContent = text;
    return element;
  };
  const show = entry => {
    output.querySelector('.sheet')?.remove();
    const sheet = add(output, 'div');
    output.prepend(sheet);
    sheet.className = 'sheet';
    add(sheet, 'h3', entry[0]).dir = 'auto';
    const facts = add(sheet, 'dl');
    labels.forEach((label, i) => {
      if (entry[i + 1]) {
        add(facts, 'dt', label);
        add(facts, 'dd', entry[i + 1]);
      }
    });
  };
  lookup.querySelector('input').addEventListener('input', event => {
    const typed = words(event.target.value);
    output.replaceChildren();
    if (typed.length === 0) return;
    const matching = test => entries.filter((entry, i) => typed.every(word => searched[i].some(own => test(own, word))));
    // Whole words first, so that number 1 comes before number 10.
    const exact = matching((own, word) => own === word);
    const found = [...new Set([...exact, ...matching((own, word) => own.includes(word))])];
    if (found.length !== 1) {
      add(output, 'p', found.length === 0 ? 'Nothing matches.' : found.length + ' match. Choose one, or type more.');
      found.slice(0, LISTED).forEach(entry => {
        add(output, 'button', entry[1] ? entry[0] + ', ' + entry[1] : entry[0]).addEventListener('click', () => show(entry));
      });
    }
    if (found.length === 1 || exact.length === 1) show(found[0]);
  });
});
