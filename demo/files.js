import { describePackage } from '../dist/core.js';

const list = document.querySelector('.files');
const player = document.querySelector('elpx-player');
const picker = document.querySelector('input[type=file]');

function preview(file, chosen) {
  for (const button of list.querySelectorAll('button')) button.ariaPressed = String(button === chosen);
  // The player shows its own errors.
  player.load(file).catch(() => {});
}

async function add(file) {
  const item = document.querySelector('template').content.cloneNode(true);
  const [button, image, name, facts, pages] = item.querySelectorAll('button, img, strong, span');
  list.append(item);
  name.textContent = file.name;
  button.addEventListener('click', () => preview(file, button));
  try {
    const { title, author, license, outline, thumbnail } = await describePackage(file);
    name.textContent = title || file.name;
    facts.textContent = [author, license?.name, `${outline.length} pages`].filter(Boolean).join(' · ');
    pages.textContent = outline
      .filter(({ depth }) => depth === 0)
      .map((page) => page.title)
      .join(' · ');
    if (thumbnail) Object.assign(image, { src: URL.createObjectURL(thumbnail), hidden: false });
  } catch (error) {
    facts.textContent = error.message;
  }
  return button;
}

picker.addEventListener('change', async () => {
  const [first] = await Promise.all([...picker.files].map(add));
  first?.click();
  picker.value = '';
});

(await add(new File([await (await fetch('sample.elpx')).blob()], 'sample.elpx'))).click();
