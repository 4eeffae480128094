// Bytes between the reader's disk and Python. They never go anywhere else.

import { h } from "./dom.js";

export function save({ name, type, data }) {
  const bytes = Uint8Array.from(atob(data), (char) => char.charCodeAt(0));
  const href = URL.createObjectURL(new Blob([bytes], { type }));
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

// A file as Python takes it. Of one past `limit`, only the size is sent, for Python to refuse.
export function read(file, limit) {
  const about = { name: file.name, size: file.size };
  if (file.size > limit) return Promise.resolve({ ...about, data: "" });
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({ ...about, data: reader.result.split("base64,")[1] ?? "" });
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

export function onDrop(element, receive) {
  const hasFile = (event) => event.dataTransfer.types.includes("Files");
  element.addEventListener("dragover", (event) => hasFile(event) && event.preventDefault());
  element.addEventListener("drop", (event) => {
    if (!hasFile(event)) return;
    event.preventDefault();
    receive(event.dataTransfer.files[0]);
  });
}
