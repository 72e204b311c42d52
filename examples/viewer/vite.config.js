// In its default format, the worker would hold every large codec in one file, in place of loading each on first use.
export default { worker: { format: "es" } };
