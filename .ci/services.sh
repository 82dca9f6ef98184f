# Installs and starts what the tests need, and exports TEST_POSTGRES_URL and TEST_MYSQL_URL unless they are set.
export PATH="$PATH:/usr/sbin:/sbin"

has() { command -v "$1" >/dev/null; }

apt_install() {
  [[ -n ${apt_updated:-} ]] || apt-get update -qq
  apt_updated=yes
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
}

wait_for() {
  for _ in {1..60}; do
    "$@" &>/dev/null && return
    sleep 1
  done
  "$@"
}

new_password() { node -p 'crypto.randomUUID()'; }

install_tools() {
  has npm || { echo 'Install Node 20.19 or newer, with npm.' >&2 && return 1; }
  has git || apt_install git
  # better-sqlite3 is compiled where its prebuilt binary cannot be had.
  { has g++ && has make && has python3; } || apt_install g++ make python3
  if ! has pgbouncer; then
    apt_install pgbouncer
    # The tests start their own, so Debian's service is not wanted.
    service pgbouncer stop || true
    update-rc.d pgbouncer disable || true
  fi
}

provide_postgres() {
  [[ -z ${TEST_POSTGRES_URL:-} ]] || return 0
  compgen -G '/usr/lib/postgresql/*/bin/postgres' >/dev/null || apt_install postgresql
  local version cluster port
  read -r version cluster port _ < <(pg_lsclusters --no-header)
  pg_isready -q -h 127.0.0.1 -p "$port" || pg_ctlcluster --skip-systemctl-redirect "$version" "$cluster" start
  wait_for pg_isready -h 127.0.0.1 -p "$port"

  export TEST_POSTGRES_URL="postgresql://root@127.0.0.1:$port/postgres"
  psql -w "$TEST_POSTGRES_URL" -c 'SELECT 1' &>/dev/null && return

  # A stock server wants a password over TCP.
  local password
  password=$(new_password)
  (cd / && runuser -u postgres -- psql -q -p "$port" -v ON_ERROR_STOP=1) <<SQL
SELECT 'CREATE ROLE behaviors_ci' WHERE NOT EXISTS (SELECT FROM pg_roles WHERE rolname = 'behaviors_ci') \gexec
ALTER ROLE behaviors_ci LOGIN SUPERUSER PASSWORD '$password';
SQL
  TEST_POSTGRES_URL="postgresql://behaviors_ci:$password@127.0.0.1:$port/postgres"
}

provide_mariadb() {
  [[ -z ${TEST_MYSQL_URL:-} ]] || return 0
  has mariadbd || apt_install mariadb-server
  if ! mariadb-admin ping &>/dev/null; then
    install -d -o mysql -g mysql /run/mysqld
    start-stop-daemon --start --oknodo --background --exec /usr/sbin/mariadbd
  fi
  wait_for mariadb-admin ping

  export TEST_MYSQL_URL='mysql://root@127.0.0.1:3306/test'
  mariadb --no-defaults -h 127.0.0.1 -u root test -e 'SELECT 1' &>/dev/null && return

  # A stock server lets root in by its socket only.
  local password
  password=$(new_password)
  mariadb <<SQL
CREATE DATABASE IF NOT EXISTS test;
CREATE OR REPLACE USER behaviors_ci@'127.0.0.1' IDENTIFIED BY '$password';
GRANT ALL ON *.* TO behaviors_ci@'127.0.0.1';
SQL
  TEST_MYSQL_URL="mysql://behaviors_ci:$password@127.0.0.1:3306/test"
}
