declare module 'virtual:kernels' {
  /** The compiled kernels, as Base64. */
  const binary: string;
  export default binary;
}
