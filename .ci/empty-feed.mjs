// Serves NuGet feeds that have no packages, on loopback, at <address>/<any name>/index.json. Prints that address.
import { createServer } from 'node:http';

const address = () => `http://127.0.0.1:${server.address().port}`;
const server = createServer((request, response) => {
    const resources = [{ '@id': `${address()}/packages/`, '@type': 'PackageBaseAddress/3.0.0' }];
    if (request.url.startsWith('/packages/')) response.writeHead(404).end();
    else response.end(JSON.stringify({ version: '3.0.0', resources }));
});
server.listen(0, '127.0.0.1', () => console.log(address()));
