const letters = ["A-Z", "0-9"];

export const code = new RegExp(`^[${letters.join("")}]+$`);
