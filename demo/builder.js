const builder = document.querySelector('elpx-builder');
const query = new URLSearchParams(location.search);

builder.lang = query.get('lang') ?? navigator.language;
if (query.has('sample')) builder.src = 'sample.elpx';
