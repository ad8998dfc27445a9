/** The folder that the script came from, without a slash at its end. */
export function siteAddress(): string {
  // Read through a variable, so that a host's bundler does not take the folder for an asset to pack.
  const script = import.meta.url;
  return script.replace(/(\/pieces)?\/[^/?#]*([?#].*)?$/, "");
}
