// Lantern: shows notes.txt to whoever knows the password. It is what the example installer installs.
import {existsSync, readFileSync} from 'node:fs';
import {createServer} from 'node:http';

function read(name) {
	const file = new URL(name, import.meta.url);
	return existsSync(file) ? readFileSync(file, 'utf8') : '';
}

const port = Number(read('lantern.conf').replace('port=', ''));

createServer((request, response) => {
	const login = Buffer.from(request.headers.authorization?.split(' ')[1] ?? '', 'base64').toString();
	if (login.slice(login.indexOf(':') + 1) !== read('password')) {
		response.writeHead(401, {'www-authenticate': 'Basic realm="Lantern"'}).end();
		return;
	}
	const notes = read('notes.txt').replaceAll('&', '&amp;').replaceAll('<', '&lt;');
	response.writeHead(200, {'content-type': 'text/html; charset=utf-8'});
	response.end(`<style>${read('theme.css')}</style><h1>Lantern</h1><pre>${notes}</pre>`);
}).listen(port, '127.0.0.1', () => console.log(`Lantern is on http://127.0.0.1:${port}`));
