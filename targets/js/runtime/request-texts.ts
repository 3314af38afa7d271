/** What a form says when the server has said nothing that it can show. */
export const requestTexts = { failed: "The request failed. Please try again." };
