/** Shows the 404 page of the language whose folder the address lies in, and keeps the address. */
export const notFoundScript = `{
  const home = document.currentScript.dataset.homes.split(' ').find((each) => location.pathname.startsWith(each));
  if (home)
    fetch(home + '404.html').then(async (response) => {
      if (!response.ok) return;
      const page = new DOMParser().parseFromString(await response.text(), 'text/html');
      const { lang, dir } = page.documentElement;
      Object.assign(document.documentElement, { lang, dir });
      document.title = page.title;
      document.body.replaceChildren(...page.body.children);
    });
}
`;
