// The data in index_files. A page on disk may load only scripts and pictures, so each file calls gprps(name, data).
const files = (() => {
  const requests = new Map(), arrived = new Map();
  const url = name => `index_files/${name}`;
  window.gprps = (name, data) => arrived.set(name, data);

  function request(name) {
    return new Promise((resolve, reject) => {
      const script = element("script", { src: url(`${name}.js`) });
      script.onload = script.onerror = () => {
        script.remove();
        if (arrived.has(name)) {
          resolve(arrived.get(name));
          arrived.delete(name);
        } else {
          requests.delete(name);
          reject(new Error(`${url(name)}.js is missing or damaged. Keep the folder index_files beside this page, `
            + "and unpack a zip file first. Running the survey again mends it."));
        }
      };
      document.head.append(script);
    });
  }

  function load(name) {
    if (!requests.has(name)) {
      requests.set(name, request(name));
    }
    return requests.get(name);
  }

  return { url, load, forget: name => requests.delete(name) };
})();
