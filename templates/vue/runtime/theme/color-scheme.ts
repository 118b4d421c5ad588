import './dark.css';

// Bootstrap's dark colours hang on an attribute, not on a media query. An index.html that sets it keeps its choice.
const { dataset } = document.documentElement;
if (!dataset.bsTheme) {
  const dark = matchMedia('(prefers-color-scheme: dark)');
  const follow = (): void => void (dataset.bsTheme = dark.matches ? 'dark' : 'light');
  dark.addEventListener('change', follow);
  follow();
}
