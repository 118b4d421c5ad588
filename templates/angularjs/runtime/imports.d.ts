declare module '*.html?raw' {
  const markup: string;
  export default markup;
}
